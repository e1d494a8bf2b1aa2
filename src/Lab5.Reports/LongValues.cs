using System.Text.RegularExpressions;
using Lab5.Grading.Language;

namespace Lab5.Grading.Reports;

/// <summary>Shortens the lists and the quoted texts in a sentence to their two ends and their length.</summary>
internal static partial class LongValues
{
    /// <summary>A longer list is shortened wherever a long number is.</summary>
    private const int ItemsOnScreen = 24;

    /// <summary>Nobody reads or retypes more, so no report holds more. The exam has them whole.</summary>
    private const int ItemsInReport = 256;

    private const int CharactersInReport = 256;

    public static bool AnyListIn(string text) => List().Matches(text).Any(list => CountOf(list) > ItemsOnScreen);

    public static string ShortenListsForScreen(string text, Words words) => ShortenLists(text, ItemsOnScreen, words);

    /// <summary>Bounds what a report keeps of a call, an answer or a message that holds them.</summary>
    public static string ForReport(string text, Words words) =>
        ShortenLists(Literal().Replace(text, literal => ShortenText(literal, words)), ItemsInReport, words);

    private static int CountOf(Match list) => list.ValueSpan.Count(',') + 1;

    private static string ShortenLists(string text, int mostItems, Words words) => List().Replace(text, list =>
    {
        if (CountOf(list) <= mostItems)
        {
            return list.Value;
        }

        string[] items = list.Value[1..^1].Split(", ");
        return words["numbers.list", string.Join(", ", items[..6]), string.Join(", ", items[^2..]), items.Length];
    });

    private static string ShortenText(Match literal, Words words)
    {
        string[] characters = [.. literal.Groups["character"].Captures.Select(character => character.Value)];
        if (characters.Length <= CharactersInReport)
        {
            return literal.Value;
        }

        (string start, string end) = (string.Concat(characters[..24]), string.Concat(characters[^8..]));
        return words["numbers.text", start, end, characters.Length];
    }

    [GeneratedRegex(@"\[(?>-?[0-9]+, ){8,}-?[0-9]+\]")]
    private static partial Regex List();

    /// <summary>An escape or a surrogate pair is one character, and is never cut in two.</summary>
    [GeneratedRegex("""
        "(?>(?<character>\\u[0-9A-F]{4}|\\.|[\uD800-\uDBFF].|[^"\\])*)"
        """)]
    private static partial Regex Literal();
}
