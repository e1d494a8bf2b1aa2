using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using Lab5.Classroom.Text;
using Lab5.Grading.Reports;

namespace Lab5.Classroom.Worksheets;

/// <summary>
/// lab5's text in Moodle's column of comments. It ends with a checksum of its own letters, by which a later run knows
/// it from anything that the instructor wrote or added.
/// </summary>
internal static partial class FeedbackComment
{
    public static bool MayReplace(string cell) =>
        cell.Length == 0
        || (Signed().Match(cell) is { Success: true, Groups: var parts }
            && parts["sum"].Value == ChecksumOf(WebUtility.HtmlDecode(parts["text"].Value)));

    /// <summary>Moodle shows the cell as HTML, which also lets any letter into a legacy code page.</summary>
    public static string Write(string text, Encoding encoding)
    {
        string line = PlainText.OneLine(text);
        var html = new StringBuilder();
        bool mayStartCell = true;
        foreach (Rune letter in line.EnumerateRunes())
        {
            string plain = letter.ToString();
            bool startsFormula = mayStartCell && plain is "=" or "+" or "-" or "@";
            bool isLost = !letter.IsAscii && encoding.GetString(encoding.GetBytes(plain)) != plain;
            bool needsEntity = plain is "<" or ">" or "&" || startsFormula || isLost;
            html.Append(needsEntity ? FormattableString.Invariant($"&#{letter.Value};") : plain);

            // A spreadsheet that splits at semicolons starts a cell after each, also one that ends an entity.
            mayStartCell = html[^1] == ';' || (mayStartCell && plain is " " or "\"");
        }

        return $"{html} [lab5 {ChecksumOf(line)}]";
    }

    /// <summary>Moodle and Excel may change spaces, quotes and entities on the way back, but not letters.</summary>
    private static string ChecksumOf(string text) => Fingerprint.Of(Names.Folded(text))[..6];

    [GeneratedRegex(@"^(?<text>.*)\[lab5 (?<sum>[0-9a-f]{6})\]$", RegexOptions.Singleline)]
    private static partial Regex Signed();
}
