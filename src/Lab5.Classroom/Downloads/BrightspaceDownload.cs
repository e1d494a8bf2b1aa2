using System.Text.RegularExpressions;
using Lab5.Classroom.Students;
using Lab5.Classroom.Text;

namespace Lab5.Classroom.Downloads;

/// <summary>
/// <c>4101-77 - Sample A - Dec 13, 2026 905 AM</c> for each attempt, as a folder or as the start of a file's name.
/// The numbers are the ids of the user and the assignment.
/// </summary>
internal static partial class BrightspaceDownload
{
    private const string Sender = "(?<id>[0-9]+)-(?<assignment>[0-9]+) ?- (?<name>.+?)";

    /// <summary>A part between dashes that holds a year and then a time, in whatever language.</summary>
    private const string Time = @"((?! - ).)*?\b20[0-9]{2}\b((?! - ).)*[0-9]{2}((?! - ).)*";

    public static IReadOnlyList<SiteWork> Find(IReadOnlyList<DownloadItem> items) =>
    [
        .. from item in items
           let match = ItemName().Match(item.Name)
           where match.Success
           let parts = match.Groups
           let named = new SiteItem(item, parts["file"].Value)
           group new AttemptItem(named, parts) by (parts["id"].Value, parts["assignment"].Value) into own
           select WorkOf([.. own]),
    ];

    private static SiteWork WorkOf(AttemptItem[] items)
    {
        GroupCollection last = items.MaxBy(item => item.Time)!.Parts;
        string name = last["name"].Value.Trim();
        var student = new Student("", name, Site.Brightspace, last["id"].Value, Folder: last["folder"].Value);
        SiteWork work = SiteWork.OfLastAttempt(student, [.. items.Select(item => (item.Named, item.Time))]);

        bool hasSeveralAttempts = items.DistinctBy(item => item.WrittenTime).Count() > 1;
        if (hasSeveralAttempts && items.FirstOrDefault(item => item.Time is null) is { } undated)
        {
            return new SiteWork(student, [.. items.Select(item => item.Named)])
            {
                Problem = $"There are several attempts, and the date '{undated.WrittenTime}' cannot be read. "
                    + "Take the earlier attempts out of the download.",
            };
        }

        return work;
    }

    [GeneratedRegex($"^(?<folder>{Sender} ?- (?<time>{Time}))( - (?<file>.+))?$", RegexOptions.Singleline)]
    private static partial Regex ItemName();

    private sealed record AttemptItem(SiteItem Named, GroupCollection Parts)
    {
        public string WrittenTime => Parts["time"].Value;

        public DateTime? Time => SiteTime.Parse(WrittenTime);
    }
}
