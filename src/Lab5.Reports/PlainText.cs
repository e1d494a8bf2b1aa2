using System.Globalization;
using System.Text;

namespace Lab5.Grading.Reports;

/// <summary>Keeps a student's text from acting on the terminal or the CI log that shows it.</summary>
public static class PlainText
{
    /// <summary>Spells out control characters, direction overrides and broken surrogates. Line feeds and tabs stay.</summary>
    public static string Visible(string text)
    {
        var shown = new StringBuilder(text.Length);
        for (int i = 0; i < text.Length; i++)
        {
            char c = text[i];
            if (char.IsSurrogatePair(text, i))
            {
                shown.Append(c).Append(text[++i]);
            }
            else if ((char.IsControl(c) && c is not ('\n' or '\t')) || char.IsSurrogate(c)
                || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069') or >= '\uFFFE')
            {
                shown.Append(CultureInfo.InvariantCulture, $"\\u{(int)c:X4}");
            }
            else
            {
                shown.Append(c);
            }
        }

        return shown.ToString();
    }

    /// <summary>As <see cref="Visible"/>, on one line.</summary>
    public static string OneLine(string text) => Visible(text).Replace('\n', ' ').Replace('\t', ' ');

    /// <summary>
    /// Makes finished lines safe to print. GitHub Actions runs a line that starts with <c>::</c> or holds <c>##[</c>,
    /// and Azure Pipelines one that holds <c>##vso[</c>.
    /// </summary>
    public static string ForLog(string text) =>
        string.Join('\n', Visible(text).Split('\n').Select(line =>
            (line.TrimStart().StartsWith("::", StringComparison.Ordinal) ? line.Insert(line.IndexOf(':', StringComparison.Ordinal), "\\") : line)
            .Replace("##[", "##\\[", StringComparison.Ordinal)
            .Replace("##vso[", "##vso\\[", StringComparison.Ordinal)));
}
