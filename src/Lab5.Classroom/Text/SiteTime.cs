using System.Globalization;
using System.Text.RegularExpressions;

namespace Lab5.Classroom.Text;

/// <summary>Reads a time as course sites write it, with the month as a word and no time zone.</summary>
internal static partial class SiteTime
{
    private const string DayFirst = @"(?<day>[0-9]{1,2})\.?\s+(?<month>\p{L}{3,})\.?";
    private const string MonthFirst = @"(?<month>\p{L}{3,})\.?\s+(?<day>[0-9]{1,2})";
    private const string Clock = @"(?<hour>[0-9]{1,2})[:_.]?(?<minute>[0-9]{2})(?![0-9])\s*((?<half>[AaPp])\.?[Mm])?";

    /// <summary>English, Russian and German.</summary>
    private static readonly string[][] Months =
    [
        ["january", "января", "januar"],
        ["february", "февраля", "februar"],
        ["march", "марта", "märz"],
        ["april", "апреля"],
        ["may", "мая", "mai"],
        ["june", "июня", "juni"],
        ["july", "июля", "juli"],
        ["august", "августа"],
        ["september", "сентября"],
        ["october", "октября", "oktober"],
        ["november", "ноября"],
        ["december", "декабря", "dezember"],
    ];

    /// <summary>Reads "Dec 13, 2026 905 AM" and "Monday, 14 December 2026, 21:05". Null for anything else.</summary>
    public static DateTime? Parse(string text)
    {
        if (Time().Match(text) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        int month = 1 + Array.FindIndex(Months, names => names.Any(StartsWithWord));
        int hour = int.Parse(parts["hour"].Value, CultureInfo.InvariantCulture);
        if (parts["half"].Success)
        {
            hour = (hour % 12) + (parts["half"].Value is "P" or "p" ? 12 : 0);
        }

        return Exact($"{parts["year"]}-{month}-{parts["day"]} {hour}:{parts["minute"]}", "yyyy-M-d H:mm");

        bool StartsWithWord(string name) => name.StartsWith(parts["month"].Value, StringComparison.OrdinalIgnoreCase);
    }

    public static DateTime? Exact(string text, params string[] formats) =>
        DateTime.TryParseExact(text, formats, CultureInfo.InvariantCulture, DateTimeStyles.None, out DateTime time)
            ? time
            : null;

    [GeneratedRegex($@"({DayFirst}|{MonthFirst}),?\s+(?<year>20[0-9]{{2}})[^0-9]{{1,6}}{Clock}")]
    private static partial Regex Time();
}
