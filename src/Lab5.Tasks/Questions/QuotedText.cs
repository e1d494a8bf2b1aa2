using System.Globalization;
using System.Text;

namespace Lab5.Grading.Tasks;

/// <summary>
/// A text as a value: its UTF-8 bytes between apostrophes, with all but ASCII letters and digits written as %XX.
/// So no text can be taken for a separator of the exam or of the worker's protocol.
/// </summary>
internal static class QuotedText
{
    private const char Quote = '\'';

    public static string Write(string text)
    {
        IEnumerable<string> bytes = Encoding.UTF8.GetBytes(text)
            .Select(one => char.IsAsciiLetterOrDigit((char)one) ? $"{(char)one}" : $"%{one:X2}");
        return Quote + string.Concat(bytes) + Quote;
    }

    public static string? Read(string value) =>
        value is [Quote, .. var inside, Quote] && !inside.Contains(Quote) ? Uri.UnescapeDataString(inside) : null;

    /// <summary>Turns each text in a value into a literal in double quotes.</summary>
    public static string ShowAll(string value)
    {
        if (!value.Contains(Quote))
        {
            return value;
        }

        // Every second piece lay between two apostrophes.
        return string.Concat(value.Split(Quote).Select((piece, i) => i % 2 == 0 ? piece : Literal(piece)));
    }

    /// <summary>A page shows a run of spaces as one, so every second space of a run is spelled out.</summary>
    private static string Literal(string escaped)
    {
        string inside = string.Concat(Uri.UnescapeDataString(escaped).Select(InLiteral));
        return $"\"{inside.Replace("  ", @" \u0020", StringComparison.Ordinal)}\"";
    }

    private static string InLiteral(char letter) => letter switch
    {
        '"' => "\\\"",
        '\\' => @"\\",
        '\n' => @"\n",
        '\r' => @"\r",
        '\t' => @"\t",
        _ when IsInvisible(letter) => $@"\u{(int)letter:X4}",
        _ => $"{letter}",
    };

    private static bool IsInvisible(char letter) =>
        char.IsControl(letter)
        || (char.IsWhiteSpace(letter) && letter != ' ')
        || char.GetUnicodeCategory(letter) == UnicodeCategory.Format
        || letter >= '\uFFFE';
}
