using System.Globalization;
using System.Text.RegularExpressions;

namespace Lab5.Grading.Exams;

/// <summary>
/// Writes the long lists in a line of an exam by their repeats. <c>[{1,2}x3]</c> is <c>[1,2,1,2,1,2]</c>, and
/// <c>[5,{0}x3]</c> is <c>[5,0,0,0]</c>. No value has a brace of its own, since a text spells it %7B.
/// </summary>
internal static partial class ListRuns
{
    /// <summary>Shorter lists stay as they are, and so do the exams that hold no other.</summary>
    private const int FewestItems = 256;

    public static string Pack(string line) => line.Length < 2 * FewestItems ? line : List().Replace(line, PackList);

    public static string Unpack(string line) => line.Contains('{') ? Repeat().Replace(line, Repeated) : line;

    private static string PackList(Match list)
    {
        string[] items = list.Value[1..^1].Split(',');
        if (items.Length < FewestItems)
        {
            return list.Value;
        }

        int period = Enumerable.Range(1, items.Length).First(length => HasPeriod(items, length));
        return period < items.Length
            ? $"[{Spell(string.Join(',', items[..period]), items.Length / period)}]"
            : $"[{string.Join(',', RunsOf(items))}]";
    }

    private static bool HasPeriod(string[] items, int length) =>
        items.Length % length == 0 && items.AsSpan(length).SequenceEqual(items.AsSpan(..^length));

    private static IEnumerable<string> RunsOf(string[] items)
    {
        for (int first = 0, next = 1; first < items.Length; next++)
        {
            if (next == items.Length || items[next] != items[first])
            {
                yield return next - first == 1 ? items[first] : Spell(items[first], next - first);
                first = next;
            }
        }
    }

    private static string Spell(string block, int times) => FormattableString.Invariant($"{{{block}}}x{times}");

    private static string Repeated(Match repeat)
    {
        int times = int.Parse(repeat.Groups["times"].ValueSpan, CultureInfo.InvariantCulture);
        return string.Join(',', Enumerable.Repeat(repeat.Groups["block"].Value, times));
    }

    [GeneratedRegex(@"\[[-0-9,]+\]")]
    private static partial Regex List();

    [GeneratedRegex(@"\{(?<block>[-0-9,]+)\}x(?<times>[0-9]+)")]
    private static partial Regex Repeat();
}
