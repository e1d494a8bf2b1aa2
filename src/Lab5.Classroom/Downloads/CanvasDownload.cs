using Lab5.Classroom.Students;
using Lab5.Grading.Submissions;

namespace Lab5.Classroom.Downloads;

/// <summary>
/// Canvas's flat download. Where a name has two readings, the other files decide: an id has one name, and a file has
/// an id of its own. The gradebook has no say here, so that shards without one find the same students.
/// </summary>
internal sealed class CanvasDownload
{
    private readonly ILookup<string, string> namesById;
    private readonly HashSet<int> fileIdLengths;

    private CanvasDownload(CanvasName[] names)
    {
        namesById = names.ToLookup(name => name.Id, name => name.Name);
        IEnumerable<CanvasName> certain = names.Where(name => name.WithNumberInName() is null);
        fileIdLengths = [.. certain.Select(name => name.FileId.Length).Where(length => length > 0)];
    }

    public static IReadOnlyList<SiteWork> Find(IReadOnlyList<DownloadItem> items)
    {
        CanvasName[] names = [.. items.Select(CanvasName.Of).OfType<CanvasName>()];
        var download = new CanvasDownload(names);
        SiteWork[] students = [.. names.GroupBy(name => (name.Name, name.Id)).SelectMany(download.WorkOf)];
        int otherWork = items.Except(names.Select(name => name.Item)).Count(item => item.IsWork);
        return names.Length >= otherWork && LooksLikeCanvas(students) ? students : [];
    }

    /// <summary>
    /// Canvas leaves no mark of its own, and people's names for their files can have its shape. In a real download
    /// an id has one name, unlike a_2026_05_lab.zip and b_2026_05_lab.zip, and names differ, unlike lab_5_01_a.zip
    /// and lab_5_02_b.zip.
    /// </summary>
    private static bool LooksLikeCanvas(SiteWork[] students)
    {
        bool idsHaveOneName = students.DistinctBy(work => work.Student.Id).Count() == students.Length;
        bool namesDiffer = students.DistinctBy(work => work.Student.Name).Count() > 1;
        bool oneArchiveEach = students.All(work => work.Items.Count(item => SentFile.IsArchive(item.OwnName)) <= 1);
        return idsHaveOneName && (namesDiffer || oneArchiveEach);
    }

    private static SiteWork Work(CanvasName[] files, CanvasName? otherReading = null)
    {
        NameAndId? other = otherReading is null ? null : new NameAndId(otherReading.Name, otherReading.Id);
        bool late = files.Any(file => file.Late);
        return new SiteWork(
            new Student("", files[0].Name, Site.Canvas, files[0].Id, late, OtherReading: other),
            [.. files.Select(file => new SiteItem(file.Item, file.File))]);
    }

    /// <param name="sameStart">The files that begin with one name and one number.</param>
    private IEnumerable<SiteWork> WorkOf(IEnumerable<CanvasName> sameStart)
    {
        CanvasName[] shorter = [.. sameStart];
        CanvasName[] longer = [.. shorter.Select(name => name.WithNumberInName()).OfType<CanvasName>()];
        if (longer.Length < shorter.Length)
        {
            return [Work(shorter)];
        }

        if (shorter.Length == 1)
        {
            return [NumberIsInName(shorter[0], longer[0]) ? Work(longer, shorter[0]) : Work(shorter, longer[0])];
        }

        bool fileIdRepeats = shorter.DistinctBy(name => name.FileId).Count() < shorter.Length;
        return fileIdRepeats ? longer.GroupBy(name => name.Id).Select(own => Work([.. own])) : [Work(shorter)];
    }

    /// <summary>The likelier reading of a student's only file. The other one is kept for the gradebook.</summary>
    private bool NumberIsInName(CanvasName shorter, CanvasName longer)
    {
        if (shorter.Id.StartsWith('0') || namesById[shorter.Id].Distinct().Count() > 1)
        {
            return true;
        }

        bool shorterFits = fileIdLengths.Contains(shorter.FileId.Length);
        bool longerFits = fileIdLengths.Contains(longer.FileId.Length);
        if (shorterFits != longerFits && longer.FileId.Length > 0)
        {
            return longerFits;
        }

        // People number their teams from 1, and begin a file's name with a small number or a year.
        bool fileIdLooksTyped = longer.FileId is [_] or [_, _] or ['2', '0', _, _];
        return shorter.Id.Length <= 2 && !fileIdLooksTyped;
    }
}
