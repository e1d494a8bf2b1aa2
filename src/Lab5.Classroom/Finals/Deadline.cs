using System.Globalization;
using System.Text.RegularExpressions;
using Lab5.Classroom.Text;
using Lab5.Grading;

namespace Lab5.Classroom.Finals;

/// <summary>
/// The time of <c>--due</c>. Sites write their times with no zone, so both are read on the same clock and nothing is
/// converted. The machine's own zone plays no part: a CI runner's is not the course's.
/// </summary>
/// <param name="Offset">What the instructor says that clock's distance from UTC is, such as +03:00.</param>
internal sealed partial record Deadline(DateTime Time, string? Offset)
{
    private const string Example = "\"2026-12-13 23:59\"";
    private const string Zone = "(?<utc>Z|UTC)|(?<offset>[-+][0-9]{2}(:?[0-9]{2})?)";

    public string Clock => Time.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);

    /// <exception cref="InputException">The text is no date with a time of day.</exception>
    public static Deadline Parse(string text)
    {
        GroupCollection parts = Written().Match(text.Trim()).Groups;
        if (SiteTime.Exact($"{parts["date"]} {parts["time"]}", "yyyy-MM-dd H:mm", "yyyy-MM-dd H:mm:ss") is not { } time)
        {
            throw new InputException($"--due must be a date and a time, such as {Example}, and not '{text}'.");
        }

        string? offset = parts["utc"].Success ? "+00:00" : parts["offset"].Success ? parts["offset"].Value : null;
        return new Deadline(time, offset);
    }

    public override string ToString() => Clock + Offset;

    [GeneratedRegex($"^(?<date>[0-9-]{{10}})[T ](?<time>[0-9:]{{4,8}}) ?({Zone})?$")]
    private static partial Regex Written();
}
