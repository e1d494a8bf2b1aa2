using System.IO.Compression;
using System.Text.RegularExpressions;
using Lab5.Classroom.Finals;
using Lab5.Classroom.Results;
using Lab5.Classroom.Students;
using Lab5.Classroom.Worksheets;

namespace Lab5.Classroom.Outputs;

/// <summary><c>feedback.zip</c>: each student's page, in a folder by whose name the site knows whose it is.</summary>
internal static partial class FeedbackZip
{
    private const string PageName = "feedback.html";
    private const int LongestName = 60;

    /// <summary>The same in every run, so that equal runs write equal bytes.</summary>
    private static readonly DateTimeOffset EntryTime = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);

    /// <summary>With a worksheet, a page goes exactly where a grade went: to each member of a team, too.</summary>
    public static IReadOnlyList<(string Folder, Student Student)> ForMoodleRows(
        IReadOnlyList<Grade> grades,
        IEnumerable<GradeRow> filled)
    {
        HashSet<GradeRow> withGrade = [.. filled];
        string ending = MoodleEnding(grades);
        return
        [
            .. from grade in grades
               from row in grade.Rows
               where withGrade.Contains(row)
               select (MoodleFolder(row.Name, row.Id, ending), grade.Student),
        ];
    }

    /// <summary>Without one, the ids are taken for participants', unless the work is plainly teams'.</summary>
    public static IReadOnlyList<(string Folder, Student Student)> ForDownload(IReadOnlyList<Grade> grades)
    {
        if (grades.Any(grade => grade.Student is { Site: Site.Moodle, Id: null }))
        {
            return [];
        }

        string ending = MoodleEnding(grades);
        return
        [
            .. from grade in grades
               let student = grade.Student
               where grade.HasPage && student.Site is Site.Moodle or Site.Brightspace
               let isMoodle = student.Site == Site.Moodle
               select (isMoodle ? MoodleFolder(student.Name, student.Id!, ending) : student.Folder!, student),
        ];
    }

    public static byte[] Write(IEnumerable<(string Folder, Student Student)> pages, ClassFolder results)
    {
        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach ((string folder, Student student) in pages)
            {
                ZipArchiveEntry entry = zip.CreateEntry($"{folder}/{PageName}", CompressionLevel.Optimal);
                entry.LastWriteTime = EntryTime;
                using Stream page = entry.Open();
                page.Write(results.Of(student).ReadPage());
            }
        }

        return bytes.ToArray();
    }

    /// <summary>Before 4.1, Moodle ended a folder's name with _ and takes it back only so.</summary>
    private static string MoodleEnding(IEnumerable<Grade> grades) =>
        grades.Any(grade => grade.Student.Folder is [.., '_']) ? "_" : "";

    /// <summary>The import splits the name at each _ and takes the second part for the participant's id.</summary>
    private static string MoodleFolder(string name, string id, string ending)
    {
        string safe = NotLetters().Replace(name[..Math.Min(name.Length, LongestName)], " ").Trim();
        return $"{(safe.Length > 0 ? safe : "Participant")}_{id}_assignsubmission_file{ending}";
    }

    [GeneratedRegex(@"[^\p{L}\p{M}\p{Nd}-]+")]
    private static partial Regex NotLetters();
}
