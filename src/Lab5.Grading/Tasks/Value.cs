using System.Globalization;
using System.Numerics;

namespace Lab5.Grading.Tasks;

/// <summary>Reads the text of an argument or an answer. An answer may be anything, so what does not fit gives null.</summary>
public static class Value
{
    /// <summary>The answer to a call outside the domain.</summary>
    public const string Refusal = nameof(ArgumentException);

    public static BigInteger? Number(string text) =>
        BigInteger.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out BigInteger number) ? number : null;

    /// <summary>The items of a list or a tuple.</summary>
    public static IReadOnlyList<BigInteger>? Numbers(string text)
    {
        if (text is not (['[', .., ']'] or ['(', .., ')']))
        {
            return null;
        }

        BigInteger?[] items = text.Length == 2 ? [] : [.. text[1..^1].Split(',').Select(Number)];
        return items.Contains(null) ? null : [.. items.OfType<BigInteger>()];
    }

    public static string Shown(string text) => text.Replace(",", ", ", StringComparison.Ordinal);
}
