using System.Text.RegularExpressions;
using Lab5.Grading.Submissions;

namespace Lab5.Classroom.Downloads;

/// <summary>What a course site has put into the name of a file or folder.</summary>
/// <param name="File">The student's own name for the file; empty where the site gave the whole name.</param>
internal sealed partial record SiteName(Site Site, string Name, string Id, bool Late, string File)
{
    /// <summary>The items that a course site has named.</summary>
    public static Dictionary<DownloadItem, SiteName> Among(IReadOnlyList<DownloadItem> items)
    {
        Dictionary<DownloadItem, SiteName> moodle = Matching(items, Site.Moodle, Moodle());
        if (moodle.Count > 0)
        {
            return moodle;
        }

        Dictionary<DownloadItem, SiteName> canvas = Matching(items.Where(item => !item.IsFolder), Site.Canvas, Canvas());
        return IsCanvas([.. canvas.Values], items.Count(item => item.IsWork && !canvas.ContainsKey(item))) ? canvas : [];
    }

    /// <summary>
    /// Canvas leaves no mark of its own, and people's names for their files can have its shape. In a real download an id has
    /// one name, unlike a_2026_05_lab.zip and b_2026_05_lab.zip, and names differ, unlike lab_5_01_a.zip and lab_5_02_b.zip.
    /// </summary>
    private static bool IsCanvas(SiteName[] names, int otherWork) =>
        names.Length >= otherWork
        && names.GroupBy(name => name.Id).All(files => files.DistinctBy(name => name.Name).Count() == 1)
        && (names.DistinctBy(name => name.Name).Count() > 1 || names.GroupBy(name => name.Id).All(files => files.Count(name => SentFile.IsArchive(name.File)) <= 1));

    private static Dictionary<DownloadItem, SiteName> Matching(IEnumerable<DownloadItem> items, Site site, Regex pattern) =>
        (from item in items
         let match = pattern.Match(item.Name)
         where match.Success
         let id = match.Groups["id"].Value
         let name = match.Groups["name"].Value.Trim()
         select (item, new SiteName(site, name.Length > 0 ? name : id, id, match.Groups["late"].Success, match.Groups["file"].Value))).ToDictionary();

    /// <summary>Moodle turns every _ of a name into a space, so the first number between two is the id.</summary>
    [GeneratedRegex("^(?<name>.*?)_(?<id>[0-9]+)_assignsubmission_[a-z]+(_(?<file>.*))?$", RegexOptions.Singleline)]
    private static partial Regex Moodle();

    /// <summary>Canvas takes every _number_ out of a name. With anonymous grading there is no name, and the id is not a number.</summary>
    [GeneratedRegex(
        @"^((?<late>LATE_)?(?<id>anon_[A-Za-z0-9]+)|(?<name>.*?)(?<late>_LATE)?_(?<id>[0-9]+))_([0-9]+_(?<file>.+)|(?<file>(text|link)\.html))$",
        RegexOptions.Singleline)]
    private static partial Regex Canvas();
}
