using System.Globalization;
using System.Text.RegularExpressions;
using Lab5.Classroom.Students;

namespace Lab5.Classroom.Worksheets;

/// <summary>
/// A cell such as <c>Submitted for grading - 3 days 2 hours late - Graded</c>. English, Russian and German are read.
/// </summary>
/// <param name="HasOwnDeadlines">The worksheet has a due date for each student.</param>
internal sealed partial record MoodleStatus(string Text, bool HasOwnDeadlines)
{
    public const string Separator = " - ";

    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>How each unit's word starts. A unit under a day only says that one more day has begun.</summary>
    private static readonly (int Days, string[] Starts)[] Units =
    [
        (365, ["year", "г", "лет", "jahr"]),
        (1, ["day", "д", "tag"]),
        (0, ["hour", "min", "sec", "ч", "мин", "сек", "stunde", "sek"]),
    ];

    public string State => Text.Split(Separator)[0];

    /// <summary>A draft, a reopened attempt, or nothing at all by the time the worksheet was downloaded.</summary>
    public bool IsNotSubmitted => NotSubmitted().IsMatch(State);

    /// <summary>What Moodle says, with any extension counted. Null when it says nothing of a deadline.</summary>
    public Lateness? Lateness
    {
        get
        {
            // The only other part with numbers is the date of an extension.
            ILookup<bool, string> byIsDate = Text.Split(Separator).Skip(1)
                .Where(part => Amount().IsMatch(part) || Year().IsMatch(part))
                .ToLookup(Year().IsMatch);
            if (byIsDate[false].FirstOrDefault(part => !Early().IsMatch(part)) is { } delay)
            {
                return LatenessIn(delay);
            }

            return byIsDate.Count > 0 || HasOwnDeadlines ? Lateness.OnTime : null;
        }
    }

    /// <summary>Moodle gives the two largest units, and leaves out one that is 0.</summary>
    private static Lateness LatenessIn(string delay)
    {
        (int Count, int? Days)[] amounts = [.. Amount().Matches(delay).Select(CountAndUnit)];
        if (!Late().IsMatch(delay) || amounts.Any(amount => amount.Days is null))
        {
            return Lateness.OfUnknownLength;
        }

        int wholeDays = amounts.Sum(amount => amount.Count * amount.Days!.Value);
        bool nextDayBegun = amounts.Any(amount => amount.Days == 0);
        return nextDayBegun ? new Lateness(wholeDays + 1) : new Lateness(wholeDays, LatenessDoubt.MaybeOneMore);
    }

    private static (int Count, int? Days) CountAndUnit(Match amount)
    {
        string word = amount.Groups["unit"].Value;
        IEnumerable<int?> days =
            from unit in Units
            where unit.Starts.Any(start => word.StartsWith(start, StringComparison.OrdinalIgnoreCase))
            select (int?)unit.Days;
        return (int.Parse(amount.Groups["count"].Value, CultureInfo.InvariantCulture), days.FirstOrDefault());
    }

    [GeneratedRegex(@"(?<count>[0-9]{1,3})\s*(?<unit>\p{L}+)")]
    private static partial Regex Amount();

    [GeneratedRegex("[0-9]{4}")]
    private static partial Regex Year();

    [GeneratedRegex(@"\blate\b|назад|опоздан|позже|поздн|spät", AnyCase)]
    private static partial Regex Late();

    [GeneratedRegex(@"\bearly\b|заранее|раньше|früh", AnyCase)]
    private static partial Regex Early();

    [GeneratedRegex(
        "^(draft|no submission|reopened|черновик|нет ответа|ответ не|возобновлено|entwurf|keine abgabe|erneut)",
        AnyCase)]
    private static partial Regex NotSubmitted();
}
