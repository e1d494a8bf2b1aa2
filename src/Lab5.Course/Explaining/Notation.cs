using System.Globalization;

namespace Lab5.Course.Explaining;

/// <summary>Mathematics as the sheets write it.</summary>
public static class Notation
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    public static string Printed(BigInteger number) =>
        number.ToString(CultureInfo.InvariantCulture).Replace('-', '−');

    /// <summary>2⁴ for 2 and 4.</summary>
    public static string Power(BigInteger number, int exponent) =>
        Printed(number) + string.Concat(Printed(exponent).Select(digit => Superscripts[digit - '0']));

    /// <summary>Keeps the start and the end of a long list, with the gap between them.</summary>
    public static IEnumerable<string> Elide(IReadOnlyList<string> items, int most, Func<int, string> gap)
    {
        int head = most / 2;
        int hidden = items.Count - most;
        return hidden <= 1 ? items : [.. items.Take(head), gap(hidden), .. items.TakeLast(most - head)];
    }
}
