using System.Text.RegularExpressions;
using Lab5.Grading.Language;

namespace Lab5.Grading.Reports;

/// <summary>Shortens numbers and lists for the screen, in a way that cannot be taken for the whole number.</summary>
public static partial class LongNumbers
{
    private const int Kept = 8;

    public static bool AnyIn(string text) => Long().IsMatch(text) || LongValues.AnyListIn(text);

    public static string Shorten(string text, Words words) =>
        Long().Replace(LongValues.ShortenListsForScreen(text, words), number => Shorten(number, words));

    private static string Shorten(Match number, Words words) =>
        words["numbers.shortened", number.Value[..Kept], number.Value[^Kept..], number.Length];

    /// <summary>Numbers up to 2¹²⁸ and a little beyond still fit a line.</summary>
    [GeneratedRegex("[0-9]{41,}")]
    private static partial Regex Long();
}
