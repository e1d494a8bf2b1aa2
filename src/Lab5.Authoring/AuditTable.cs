using Lab5.Grading.Language;
using Lab5.Grading.Reports;

namespace Lab5.Authoring;

public static class AuditTable
{
    public static string Write(IReadOnlyList<Finding> findings, bool colour)
    {
        var screen = new Screen(Words.In(Words.English), colour);
        int width = findings.Max(finding => finding.Subject.Length), failed = findings.Count(finding => finding.Faults.Count > 0);
        foreach (Finding finding in findings)
        {
            bool holds = finding.Faults.Count == 0;
            screen.Line($"{(holds ? "ok    " : "FAILED")}  {finding.Subject.PadRight(width)}  {finding.Result,12}", style: holds ? Screen.Style.Plain : Screen.Style.Red);
            foreach (string fault in finding.Faults)
            {
                screen.Line(fault, indent: 10);
            }
        }

        return screen.Gap()
            .Line(failed == 0 ? $"The audit passed: all {findings.Count} rows hold." : $"The audit failed in {failed} of {findings.Count} rows.", style: Screen.Style.Bold)
            .ToString();
    }
}
