using System.Text.RegularExpressions;
using Lab5.Grading.Reports;

namespace Lab5.Formats.Platforms;

/// <summary>Keeps any text from being read as Markdown, by CommonMark's rules and those that GitHub adds.</summary>
internal static partial class MarkdownText
{
    /// <remarks>A backslash does not stop a mention on GitHub, so a word joiner follows each <c>@</c>.</remarks>
    public static string Inline(string text) =>
        Markup().Replace(PlainText.OneLine(text).Trim(), @"\$0").Replace("@", "@\u2060", StringComparison.Ordinal);

    /// <summary>A code block whose fence is longer than any that the text could close it with.</summary>
    public static string Block(string text)
    {
        string fence = new('`', Backticks().Matches(text).Select(run => run.Length + 1).Append(3).Max());
        return $"{fence}text\n{PlainText.Visible(text)}\n{fence}";
    }

    /// <summary>What is markup anywhere, what starts a link or an emoji, and what starts a list or a rule.</summary>
    [GeneratedRegex(@"[\\`*_\[\]<>&|~#$]|:(?=/|[\w+-]+:)|(?<=[Ww]{3})\.|^[-+=]|(?<=^[0-9]+)[.)]")]
    private static partial Regex Markup();

    [GeneratedRegex("`+")]
    private static partial Regex Backticks();
}
