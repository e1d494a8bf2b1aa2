using System.Globalization;
using System.Text;

namespace Lab5.Grading.Reports;

/// <summary>Keeps a student's text from acting on the terminal or the CI log that shows it.</summary>
public static class PlainText
{
    /// <summary>Spells out every character that shows nothing or acts on the text. Line feeds and tabs stay.</summary>
    public static string Visible(string text)
    {
        var shown = new StringBuilder(text.Length);
        int at = 0;
        while (at < text.Length)
        {
            bool isWhole = Rune.TryGetRuneAt(text, at, out Rune character);
            int length = isWhole ? character.Utf16SequenceLength : 1;
            bool isHidden = !isWhole || (IsInvisible(character) && !ShapesItsNeighbour(text, at));
            foreach (char unit in text.AsSpan(at, length))
            {
                _ = isHidden ? shown.Append(CultureInfo.InvariantCulture, $"\\u{(int)unit:X4}") : shown.Append(unit);
            }

            at += length;
        }

        return shown.ToString();
    }

    /// <summary>As <see cref="Visible"/>, on one line.</summary>
    public static string OneLine(string text) => Visible(text).Replace('\n', ' ').Replace('\t', ' ');

    /// <summary>
    /// Makes finished lines safe to print. GitHub Actions runs a line that starts with <c>::</c> or holds <c>##[</c>,
    /// and Azure Pipelines one that holds <c>##vso[</c>.
    /// </summary>
    public static string ForLog(string text) => string.Join('\n', Visible(text).Split('\n').Select(WithoutCommands));

    private static string WithoutCommands(string line)
    {
        bool isCommand = line.TrimStart().StartsWith("::", StringComparison.Ordinal);
        return (isCommand ? line.Insert(line.IndexOf(':', StringComparison.Ordinal), "\\") : line)
            .Replace("##[", "##\\[", StringComparison.Ordinal)
            .Replace("##vso[", "##vso\\[", StringComparison.Ordinal);
    }

    private static bool IsInvisible(Rune character) => character.Value switch
    {
        '\n' or '\t' => false,
        '\u2028' or '\u2029' or '\uFFFE' or '\uFFFF' => true,

        // Fillers and blanks that count as letters, marks or symbols; then the variation selectors.
        '\u034F' or '\u115F' or '\u1160' or '\u17B4' or '\u17B5' or '\u2800' or '\u3164' or '\uFFA0' => true,
        (>= '\u180B' and <= '\u180F') or (>= '\uFE00' and <= '\uFE0F') or (>= 0xE0000 and <= 0xE0FFF) => true,
        _ => Rune.GetUnicodeCategory(character) is UnicodeCategory.Control or UnicodeCategory.Format,
    };

    /// <summary>A joiner or selector is part of the spelling in Persian, in Indian scripts and in emoji.</summary>
    private static bool ShapesItsNeighbour(string text, int at)
    {
        const char FirstJoinedScript = '\u0600';
        bool isJoiner = text[at] is '\u200C' or '\u200D' or '\uFE0F';
        char before = at > 0 ? text[at - 1] : ' ';
        return isJoiner && before >= FirstJoinedScript && char.GetUnicodeCategory(before) != UnicodeCategory.Format;
    }
}
