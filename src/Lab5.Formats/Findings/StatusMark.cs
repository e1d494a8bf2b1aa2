using Lab5.Grading.Reports;

namespace Lab5.Formats.Findings;

/// <summary>A sign for each outcome, so that none is told by its colour alone.</summary>
internal static class StatusMark
{
    public static string Of(Status status) => status switch
    {
        Status.Passed => "✓",
        Status.NotStarted => "○",
        _ => "✗",
    };
}
