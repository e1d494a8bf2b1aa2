using System.Text.RegularExpressions;
using Lab5.Classroom.Students;

namespace Lab5.Classroom.Downloads;

/// <summary>
/// <c>Sample One_11_assignsubmission_file</c>, as a folder or as the start of a file's name. A team has its group's
/// name and id there, and nothing in the download tells it from a student. The default group has no id.
/// </summary>
internal static partial class MoodleDownload
{
    public static IReadOnlyList<SiteWork> Find(IReadOnlyList<DownloadItem> items) =>
    [
        .. from item in items
           let match = ItemName().Match(item.Name)
           where match.Success
           let named = new SiteItem(item, match.Groups["file"].Value)
           group (named, match) by (match.Groups["name"].Value.Trim(), match.Groups["id"].Value) into own
           select new SiteWork(StudentOf(own.First().match), [.. own.Select(one => one.named)]),
    ];

    private static Student StudentOf(Match match)
    {
        string? id = match.Groups["id"].Success ? match.Groups["id"].Value : null;
        string name = match.Groups["name"].Value.Trim() is { Length: > 0 } given ? given : id ?? match.Value;
        return new Student("", name, Site.Moodle, id, Folder: match.Groups["folder"].Value);
    }

    /// <summary>Moodle turns every _ of a name into a space, so a number between two is the id.</summary>
    [GeneratedRegex(
        "^(?<folder>(?<name>.*?)(_(?<id>[0-9]+))?_assignsubmission_[a-z]+(_|$))(?<file>.*)$",
        RegexOptions.Singleline)]
    private static partial Regex ItemName();
}
