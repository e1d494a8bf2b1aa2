using System.Text.RegularExpressions;
using Lab5.Classroom.Students;
using Lab5.Classroom.Text;
using Lab5.Grading;
using Lab5.Grading.Files;
using Lab5.Grading.Submissions;

namespace Lab5.Classroom.Downloads;

/// <summary>
/// <c>Lab 5_asample_attempt_2026-12-14-09-05-00_Fermat.cs</c>, and for each attempt a receipt: a <c>.txt</c> with no
/// file name, whose first line is <c>Name: A Sample (asample)</c>.
/// </summary>
internal static partial class BlackboardDownload
{
    private const string Time = "[0-9]{4}(-[0-9]{2}){5}";

    public static IReadOnlyList<SiteWork> Find(IReadOnlyList<DownloadItem> items)
    {
        AttemptFile[] files = [.. items.Select(AttemptFile.Of).OfType<AttemptFile>()];

        // The word "attempt" is in the site's language. With another word, only a receipt makes the site certain.
        if (!files.Any(file => file.Word == "attempt" || file.IsReceipt))
        {
            return [];
        }

        int loginStart = LengthOfAssignment([.. files.Select(file => file.Owner).Distinct()]);
        return [.. files.GroupBy(file => (file.Owner, file.Word)).Select(own => WorkOf([.. own], loginStart))];
    }

    private static SiteWork WorkOf(AttemptFile[] files, int loginStart)
    {
        string owner = files[0].Owner;
        NameAndId who = files.Where(file => file.IsReceipt).Select(SenderIn).LastOrDefault(sender => sender is not null)
            ?? new NameAndId(owner[loginStart..], owner[loginStart..]);
        var student = new Student("", who.Name, Site.Blackboard, who.Id);
        return SiteWork.OfLastAttempt(student, [.. files.Select(file => (file.Named, file.Time))]);
    }

    /// <summary>The title and a login may both hold a _, so the title is what all the owners begin with.</summary>
    private static int LengthOfAssignment(string[] owners)
    {
        int common = owners.Min(owner => owner.AsSpan().CommonPrefixLength(owners[0]));
        return owners[0].AsSpan(0, common).LastIndexOf('_') + 1;
    }

    private static NameAndId? SenderIn(AttemptFile receipt)
    {
        if (receipt.Named.Item.File is not { Size: > 0 and < 1 << 20 } file
            || Sender().Match(TextOrEmpty(file)) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        string login = parts["login"].Value;
        bool isOwner = receipt.Owner.EndsWith("_" + login, StringComparison.OrdinalIgnoreCase);
        return isOwner ? new NameAndId(SentFile.Composed(parts["name"].Value), login) : null;
    }

    /// <summary>Without its receipt a student is still known by their login.</summary>
    private static string TextOrEmpty(SentFile file)
    {
        try
        {
            using Stream stream = file.Open();
            using var bytes = new MemoryStream();
            stream.CopyTo(bytes);
            return SavedText.Decode(bytes.ToArray());
        }
        catch (InputException)
        {
            return "";
        }
    }

    [GeneratedRegex(
        $@"^(?<owner>.+?_.+?)_(?<word>[\p{{L}} ]+)_(?<time>{Time})(_(?<file>.+)|\.txt)$",
        RegexOptions.Singleline)]
    private static partial Regex ItemName();

    [GeneratedRegex(@"^[^:\n]{1,20}: *(?<name>[^\n]{1,200}?) \((?<login>[^()\n]+)\) *(\n|$)")]
    private static partial Regex Sender();

    /// <param name="Owner">The assignment's title and the login.</param>
    private sealed record AttemptFile(SiteItem Named, string Owner, string Word, DateTime? Time)
    {
        public bool IsReceipt => Named.OwnName.Length == 0;

        public static AttemptFile? Of(DownloadItem item) =>
            ItemName().Match(item.Name) is { Success: true, Groups: var parts }
            && SiteTime.Exact(parts["time"].Value, "yyyy-MM-dd-HH-mm-ss") is { } time
                ? new(new SiteItem(item, parts["file"].Value), parts["owner"].Value, parts["word"].Value, time)
                : null;
    }
}
