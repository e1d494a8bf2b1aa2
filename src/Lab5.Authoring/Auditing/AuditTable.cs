using Lab5.Grading.Language;
using Lab5.Grading.Reports;

namespace Lab5.Authoring;

public static class AuditTable
{
    public static string Write(IReadOnlyList<Finding> findings, bool colour) => Write(findings, [], colour);

    /// <param name="notProved">Each continues the words "Not proved:".</param>
    internal static string Write(IReadOnlyList<Finding> findings, IReadOnlyList<string> notProved, bool colour)
    {
        var screen = new Screen(Words.In(Words.English), colour);
        int width = findings.Max(finding => finding.Subject.Length);
        foreach (Finding finding in findings)
        {
            (string word, Screen.Style style) = finding switch
            {
                { Faults.Count: > 0 } => ("FAILED", Screen.Style.Red),
                { LetThrough.Count: > 0 } => ("MISSED", Screen.Style.Yellow),
                _ => ("ok", Screen.Style.Plain),
            };
            screen.Line($"{word,-6}  {finding.Subject.PadRight(width)}  {finding.Result,12}", style: style);
            foreach (string line in finding.Faults.Concat(finding.LetThrough))
            {
                screen.Line(line, indent: 10);
            }
        }

        screen.Gap();
        foreach (string gap in notProved)
        {
            screen.Line($"Not proved: {gap}", style: Screen.Style.Yellow, hanging: 2);
        }

        return screen.Line(Verdict(findings, notProved.Count > 0), style: Screen.Style.Bold).ToString();
    }

    private static string Verdict(IReadOnlyList<Finding> findings, bool hasGaps)
    {
        int failed = findings.Count(finding => finding.Faults.Count > 0);
        int letThrough = findings.Count(finding => finding is { Faults.Count: 0, LetThrough.Count: > 0 });
        if (failed > 0)
        {
            return $"The audit failed in {failed} of {findings.Count} rows.";
        }

        if (letThrough > 0)
        {
            string held = $"{findings.Count - letThrough} of {findings.Count} rows hold.";
            return $"{held} In the {letThrough} marked MISSED, a known mistake is let through with full marks.";
        }

        return hasGaps
            ? $"The {findings.Count} rows hold, but the audit is not complete: see what it has not proved."
            : $"The audit passed: all {findings.Count} rows hold.";
    }
}
