using System.Text.RegularExpressions;

namespace Lab5.Classroom.Downloads;

/// <summary>One reading of <c>name[_LATE]_user id_file id_file name</c>.</summary>
/// <param name="FileId">Empty for a text or a link, which Canvas names itself.</param>
internal sealed partial record CanvasName(
    DownloadItem Item,
    string Name,
    string Id,
    bool Late,
    string FileId,
    string File)
{
    private const string Anonymous = "(?<late>LATE_)?(?<id>anon_[A-Za-z0-9]+)";
    private const string Named = "(?<name>.*?)(?<late>_LATE)?_(?<id>[0-9]+)";
    private const string Upload = @"((?<upload>[0-9]+)_(?<file>.+)|(?<file>(text|link)\.html))";

    /// <summary>The reading with the shortest name.</summary>
    public static CanvasName? Of(DownloadItem item)
    {
        if (item.IsFolder || WholeName().Match(item.Name) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        string id = parts["id"].Value;
        string name = parts["name"].Value.Trim() is { Length: > 0 } given ? given : id;
        return new CanvasName(item, name, id, parts["late"].Success, parts["upload"].Value, parts["file"].Value);
    }

    /// <summary>
    /// Canvas takes each _number_ out of a name, but not a _number at its end. So <c>team_1_4101_901_A.cs</c> is
    /// the file A.cs of team_1, or the file 901_A.cs of team. LATE stands right after the name, and leaves no doubt.
    /// </summary>
    public CanvasName? WithNumberInName()
    {
        bool canBeLonger = !Late && Name != Id && FileId is [not '0', ..];
        if (!canBeLonger || UploadName().Match(File) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        var longer = new CanvasName(Item, $"{Name}_{Id}", FileId, Late, parts["upload"].Value, parts["file"].Value);
        return longer.FileId.StartsWith('0') ? null : longer;
    }

    [GeneratedRegex($"^({Anonymous}|{Named})_{Upload}$", RegexOptions.Singleline)]
    private static partial Regex WholeName();

    [GeneratedRegex($"^{Upload}$", RegexOptions.Singleline)]
    private static partial Regex UploadName();
}
