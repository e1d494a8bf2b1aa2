using Lab5.Grading.Language;
using Lab5.Grading.Reports;

namespace Lab5.Formats.Findings;

/// <summary>What a failed check has to say, for places that show plain text. Numbers are whole.</summary>
internal static class CheckText
{
    /// <summary>Enough to be read with nothing around it.</summary>
    public static string Whole(TaskReport task, CheckReport check, IEnumerable<Diagnosis> diagnoses, Words words) =>
        Paragraphs([task.Advice, .. diagnoses.Select(diagnosis => diagnosis.Message), check.Message, Evidence(check, words), check.Location?.ToString() ?? task.File]);

    /// <summary>The failing call, the working, and what the code printed. Empty when there is no call to show.</summary>
    public static string Evidence(CheckReport check, Words words)
    {
        if (check.Counterexample is not { } example)
        {
            return "";
        }

        (string Label, string Value)[] facts = [(words["page.call"], example.Call), (words["page.expected"], example.Expected), (words["page.actual"], example.Actual)];
        int width = facts.Max(fact => fact.Label.Length) + 2;
        return Paragraphs(
        [
            string.Join('\n', facts.Select(fact => $"{fact.Label}:".PadRight(width) + fact.Value)),
            string.Join('\n', example.Working),
            string.IsNullOrEmpty(example.Printed) ? null : $"{words["page.printed"]}:\n{example.Printed.TrimEnd()}",
        ]);
    }

    public static string Paragraphs(IEnumerable<string?> texts) =>
        PlainText.Visible(string.Join("\n\n", texts.Where(text => !string.IsNullOrEmpty(text))));
}
