using Lab5.Grading.Language;
using static Lab5.Grading.Reports.Screen;

namespace Lab5.Grading.Reports;

/// <summary>Writes scores to a terminal.</summary>
internal static class ScoreText
{
    /// <summary>A screen that begins with the total and a line for each task.</summary>
    public static Screen Begin(Report report, bool colour)
    {
        var screen = new Screen(Words.In(report.Language), colour);
        string name = PlainText.OneLine(report.Submission);
        screen.Line(screen.Words["text.score", report.Score, report.MaxScore, name], style: Style.Bold).Gap();
        int width = report.Tasks.Max(task => task.Title.Length);
        foreach (TaskReport task in report.Tasks)
        {
            string note = task.Status == Status.NotStarted ? WhyNotStarted(screen.Words, report, task) : "";
            string line = $"{task.Title.PadRight(width)}  {Points(task.Score, task.MaxScore),5}  {note}";
            screen.Marked(task.Status, line, hanging: 4);
        }

        return screen;
    }

    /// <summary>A line behind the sign of a status, in its colour.</summary>
    public static void Marked(this Screen screen, Status status, string line, int hanging = 2)
    {
        (char mark, Style style) = status switch
        {
            Status.Passed => ('✓', Style.Green),
            Status.NotStarted => ('·', Style.Plain),
            _ => ('✗', Style.Red),
        };
        screen.Line($"{mark} {line}", indent: 2, style, hanging);
    }

    public static string Points(int score, int most) => FormattableString.Invariant($"{score}/{most}");

    public static bool HasFile(Report report, TaskReport task) =>
        report.Files.Any(file => PlainText.OneLine(file.Path) == task.File);

    private static string WhyNotStarted(Words words, Report report, TaskReport task) =>
        HasFile(report, task) ? words["text.not-started", task.File] : task.Checks[0].Message;
}
