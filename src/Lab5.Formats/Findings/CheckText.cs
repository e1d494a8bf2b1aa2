using Lab5.Grading.Language;
using Lab5.Grading.Reports;

namespace Lab5.Formats.Findings;

/// <summary>What a failed check has to say, for places that show plain text. Numbers are whole.</summary>
internal static class CheckText
{
    /// <summary>Enough to be read with nothing around it.</summary>
    public static string Whole(TaskReport task, Finding finding, Words words) => Paragraphs(
    [
        task.Advice,
        .. finding.Suspects.Select(suspect => $"{suspect.Location}: {suspect.Message}"),
        .. finding.Diagnoses.Select(diagnosis => diagnosis.Message),
        finding.Check.Message,
        Evidence(task, finding.Check, words),
        finding.Check.Location?.ToString() ?? task.File,
    ]);

    /// <summary>The failing call, the working, the trace and what was printed. Empty when no call is shown.</summary>
    public static string Evidence(TaskReport task, CheckReport check, Words words)
    {
        if (check.Counterexample is not { } example)
        {
            return "";
        }

        (string Label, string Value)[] facts =
        [
            (words["page.call"], example.Call),
            (words["page.expected"], example.Expected),
            (words["page.actual"], example.Actual),
        ];
        int width = facts.Max(fact => fact.Label.Length) + 2;
        return Paragraphs(
        [
            string.Join('\n', facts.Select(fact => $"{fact.Label}:".PadRight(width) + fact.Value)),
            string.Join('\n', example.Working),
            Labelled(words["page.trace"], string.Join('\n', TraceText.Lines(example.Trace, task.File))),
            Labelled(words["page.printed"], example.Printed),
        ]);
    }

    public static string Paragraphs(IEnumerable<string?> texts) =>
        PlainText.Visible(string.Join("\n\n", texts.Where(text => !string.IsNullOrEmpty(text))));

    private static string? Labelled(string label, string? text) =>
        string.IsNullOrEmpty(text) ? null : $"{label}:\n{text.TrimEnd()}";
}
