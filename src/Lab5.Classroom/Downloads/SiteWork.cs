using Lab5.Classroom.Students;
using Lab5.Grading;
using Lab5.Grading.Submissions;

namespace Lab5.Classroom.Downloads;

/// <summary>A file or folder that a course site has named.</summary>
/// <param name="OwnName">The student's own name for the file; empty where the site gave the whole name.</param>
internal sealed record SiteItem(DownloadItem Item, string OwnName)
{
    public IEnumerable<SentFile> Files() =>
        Item.File is { } file && OwnName.Length > 0 ? [file with { Path = OwnName }] : Item.Files();
}

/// <summary>What a course site's download holds for one student.</summary>
internal sealed record SiteWork(Student Student, IReadOnlyList<SiteItem> Items)
{
    public IReadOnlyList<DownloadItem> EarlierAttempts { get; init; } = [];

    /// <summary>Why it is not certain what to grade.</summary>
    public string? Problem { get; init; }

    public IEnumerable<DownloadItem> AllItems => Items.Select(named => named.Item).Concat(EarlierAttempts);

    /// <summary>The students of the site that accounts for most items. Empty for a class gathered by hand.</summary>
    public static IReadOnlyList<SiteWork> Among(IReadOnlyList<DownloadItem> items)
    {
        IReadOnlyList<SiteWork>[] readings =
        [
            MoodleDownload.Find(items),
            BlackboardDownload.Find(items),
            BrightspaceDownload.Find(items),
            CanvasDownload.Find(items),
        ];
        return readings.MaxBy(students => students.Sum(work => work.AllItems.Count()))!;
    }

    /// <summary>Keeps the items of the last attempt.</summary>
    /// <param name="attempts">Each item with the time in its name, or null where that cannot be read.</param>
    public static SiteWork OfLastAttempt(Student student, IReadOnlyList<(SiteItem Named, DateTime? Time)> attempts)
    {
        DateTime? last = attempts.Max(attempt => attempt.Time);
        ILookup<bool, SiteItem> byIsLast = attempts.ToLookup(attempt => attempt.Time == last, attempt => attempt.Named);
        return new SiteWork(student with { HandedIn = last }, [.. byIsLast[true]])
        {
            EarlierAttempts = [.. byIsLast[false].Select(named => named.Item)],
        };
    }

    /// <exception cref="InputException">The work cannot be read.</exception>
    public Submission Read(CodeLanguages accepted) => Problem is null
        ? SubmissionReader.Read(Student.Name, Items.SelectMany(named => named.Files()), accepted)
        : throw new InputException(Problem);
}
