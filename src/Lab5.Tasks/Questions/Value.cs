using System.Collections;
using System.Globalization;
using System.Numerics;

namespace Lab5.Grading.Tasks;

/// <summary>
/// Arguments and answers as exams and workers spell them, in ASCII with no spaces: <c>-12</c>, <c>true</c>,
/// <c>null</c>, <c>Composite</c>, <c>[1,2]</c>, <c>(1,2)</c> and <c>'a%20text'</c>.
/// An answer may be anything, so reading one that does not fit gives null.
/// </summary>
public static class Value
{
    /// <summary>The answer to a call outside the domain.</summary>
    public const string Refusal = nameof(ArgumentException);

    /// <summary>Spells a number, a truth value, a text, a list of these, or null.</summary>
    public static string Of(object? value) => value switch
    {
        null => "null",
        bool truth => truth ? "true" : "false",
        string text => QuotedText.Write(text),
        IEnumerable items => $"[{string.Join(',', items.Cast<object?>().Select(Of))}]",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
    };

    public static BigInteger? Number(string text) =>
        BigInteger.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out BigInteger number)
            ? number
            : null;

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

    public static bool? Truth(string text) => text switch
    {
        "true" => true,
        "false" => false,
        _ => null,
    };

    /// <summary>The content of a value that is a text.</summary>
    public static string? Text(string text) => QuotedText.Read(text);

    /// <summary>The value as a student would write it.</summary>
    public static string Shown(string text) => QuotedText.ShowAll(text.Replace(",", ", ", StringComparison.Ordinal));
}
