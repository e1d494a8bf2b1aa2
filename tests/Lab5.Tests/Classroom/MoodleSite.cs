using System.Globalization;
using System.IO.Compression;

namespace Lab5.Tests.Classroom;

/// <summary>
/// An English Moodle's two imports, written from the rules in <c>csvlib.class.php</c>, <c>importgradeslib.php</c> and
/// <c>importziplib.php</c>.
/// </summary>
internal static class MoodleSite
{
    public const string Header = "Identifier,\"Full name\",Status,Grade,\"Maximum grade\",\"Grade can be changed\","
        + "\"Last modified (submission)\",\"Last modified (grade)\",\"Feedback comments\"\n";

    public const string Submitted = "Submitted for grading";

    public static string TeamHeader { get; } = Header.Replace("Status,", "Status,Group,");

    /// <summary>A row out of 100 points.</summary>
    public static string Row(int id, string name, string status = Submitted, string? team = null, string sent = "-")
    {
        string group = team is null ? "" : $"\"{team}\",";
        return $"\"Participant {id}\",\"{name}\",\"{status}\",{group},100.00,Yes,\"{sent}\",-,\n";
    }

    /// <summary>The grade and the comment that each participant gets.</summary>
    public static Dictionary<int, (decimal? Grade, string Comment)> ImportGrades(string path)
    {
        List<string[]> rows = ClassTest.Csv(path, trim: false);
        string[] header = rows[0];
        rows.ShouldAllBe(row => row.Length == header.Length, "Moodle refuses rows of different lengths.");
        header.ShouldContain("Last modified (grade)");
        int id = Array.IndexOf(header, "Identifier"), grade = Array.IndexOf(header, "Grade");
        int comment = Array.IndexOf(header, "Feedback comments");
        return rows.Skip(1).Where(row => row[id].Length > 0).ToDictionary(
            row => int.Parse(row[id]["Participant ".Length..], NumberStyles.None, CultureInfo.InvariantCulture),
            row => (Number(row[grade]), row.ElementAtOrDefault(comment) ?? ""));

        static decimal? Number(string cell) => cell == "" ? null : decimal.Parse(cell, CultureInfo.InvariantCulture);
    }

    /// <summary>The one file that each participant gets. A file that Moodle would skip fails the test.</summary>
    public static Dictionary<int, string> ImportFeedback(string path)
    {
        using ZipArchive zip = ZipFile.OpenRead(path);
        return zip.Entries.ToDictionary(ParticipantOf, entry => new StreamReader(entry.Open()).ReadToEnd());

        static int ParticipantOf(ZipArchiveEntry entry)
        {
            entry.Name.ShouldNotMatch("^[.~]");
            string[] parts = entry.FullName.Split('/')[0].Split('_', 5);
            parts[2..4].ShouldBe(["assignsubmission", "file"]);
            return int.Parse(parts[1], NumberStyles.None, CultureInfo.InvariantCulture);
        }
    }
}
