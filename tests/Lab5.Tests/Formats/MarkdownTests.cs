using System.Net;
using System.Text.RegularExpressions;
using Lab5.Formats.Platforms;
using Markdig;

namespace Lab5.Tests.Formats;

/// <summary>Markdig stands in for GitHub's renderer.</summary>
public class MarkdownTests
{
    private static readonly MarkdownPipeline GitHub =
        new MarkdownPipelineBuilder().UsePipeTables().UseAutoLinks()
            .UseEmphasisExtras(Markdig.Extensions.EmphasisExtras.EmphasisExtraOptions.Strikethrough)
            .UseTaskLists().UseMathematics().UseEmojiAndSmiley(enableSmileys: false).Build();

    [Test]
    public void It_has_a_table_of_tasks_and_tells_each_cause_once()
    {
        var html = Markdown.ToHtml(MarkdownReport.Write(MadeUp.Mixed()), GitHub);

        html.ShouldStartWith("<h2>sample-01: 15/60</h2>");
        var cells = Regex.Matches(html, "<td.*?>(.*)</td>").Select(cell => cell.Groups[1].Value);
        cells.Chunk(3).Select(row => string.Join('|', row)).ShouldBe(
        [
            "Fermat|✓ passed|10/10",
            "Jacobi|✗ failed|0/15",
            "Solovay-Strassen|○ not started|0/10",
            "Miller-Rabin|✗ failed|5/25",
        ]);
        Regex.Count(html, Regex.Escape(MadeUp.Semicolon)).ShouldBe(1);
        html.Split("<details>")[0].ShouldContain("squares only once");
        html.ShouldContain(MadeUp.Long);
    }

    [Test]
    public void A_students_text_adds_no_element()
    {
        static string[] Tags(string text) =>
            [.. Regex.Matches(HtmlOf(text), "<[^>]*>").Select(tag => tag.Value)];

        static string HtmlOf(string text) => Markdown.ToHtml(MarkdownReport.Write(MadeUp.Quoting(text)), GitHub);

        Tags(MadeUp.Markup).ShouldBe(Tags("plain"));
    }

    [Test]
    public void Any_line_reads_back_as_it_was_written()
    {
        var letters = "\\`*_[]()<>&|~#$:-+=.!^1a ".Select(letter => letter.ToString());
        string[] pieces = [.. letters, "www.example.org", "https://example.org", ":smile:", "&lt;", "---"];
        var random = new Random(5);
        for (int i = 0; i < 3000; i++)
        {
            var text = string.Concat(random.GetItems(pieces, random.Next(1, 7))).Trim();
            var html = Markdown.ToHtml(MarkdownText.Inline(text), GitHub);

            html.ShouldBe(text == "" ? "" : $"<p>{WebUtility.HtmlEncode(text)}</p>\n", text);
        }
    }

    [Test]
    public void Nobody_is_mentioned() => MarkdownText.Inline("@sample").ShouldNotMatch("@[a-z]");
}
