using Lab5.Grading.Language;
using Lab5.Grading.Tasks;
using static Lab5.Grading.Reports.Screen;

namespace Lab5.Grading.Reports;

/// <summary>The report for a terminal: the score, then each task's causes, then its other failed checks.</summary>
public static class TextReport
{
    public static string Write(Report report, bool colour)
    {
        var screen = new Screen(Words.In(report.Language), colour);
        Scores(screen, report);
        Problems(screen, report.Problems);
        foreach (TaskReport task in report.Tasks.Where(task => task.Status == Status.Failed))
        {
            Task(screen, task);
        }

        foreach (TaskReport task in report.Tasks.Where(task => task is { Status: Status.NotStarted, Advice: not null }))
        {
            screen.Gap().Line(task.Title, style: Style.Bold).Gap().Line(task.Advice!, indent: 2);
        }

        return (screen.Shortened ? screen.Gap().Line(screen.Words["text.shortened"], style: Style.Faint) : screen).ToString();
    }

    /// <summary>The score and the one thing to mend next, for a screen that is redrawn on every save.</summary>
    public static string WriteNextStep(Report report, bool colour)
    {
        var screen = new Screen(Words.In(report.Language), colour);
        Scores(screen, report);

        TaskReport? next = report.Tasks.Where(task => task.Status != Status.Passed).MinBy(Urgency);
        screen.Gap();
        if (report.Problems.Count > 0)
        {
            screen.Line(screen.Words["text.next", report.Problems[0].Location], style: Style.Bold).Line(report.Problems[0].Message, indent: 2);
        }
        else if (next is null)
        {
            screen.Line(screen.Words["text.all-done"], style: Style.Green);
        }
        else
        {
            CheckReport check = Leads(next).First();
            screen.Line(screen.Words["text.next", HasFile(report, next) ? $"{next.Title}, {next.File}" : next.Title], style: Style.Bold);
            Failure(screen, check, indent: 2);
            Causes(screen, next, check, indent: 2);
        }

        return screen.ToString();
    }

    /// <summary>One failed check with its causes, as <c>dotnet test</c> shows it.</summary>
    public static string WriteCheck(Report report, TaskReport task, CheckReport check)
    {
        var screen = new Screen(Words.In(report.Language), colour: false);
        Failure(screen, check, indent: 0);
        Causes(screen, task, check, indent: 0);
        if (check.Status == Status.Failed && task.Diagnoses.Count > 0 && !task.Diagnoses.Any(diagnosis => diagnosis.Check == check.Id))
        {
            screen.Gap().Line(screen.Words["text.see-first", string.Join(", ", task.Diagnoses.Select(diagnosis => $"{diagnosis.Check} ({diagnosis.Id})"))]);
        }

        // Not wrapped, so that it can be copied into code.
        return screen.Shortened && check.Counterexample is { } whole ? $"{screen.Gap().Line(screen.Words["text.whole"])}{whole.Call} = {whole.Expected}\n" : screen.ToString();
    }

    private static void Scores(Screen screen, Report report)
    {
        screen.Line(screen.Words["text.score", report.Score, report.MaxScore, PlainText.OneLine(report.Submission)], style: Style.Bold).Gap();
        int width = report.Tasks.Max(task => task.Title.Length);
        foreach (TaskReport task in report.Tasks)
        {
            string note = task.Status == Status.NotStarted ? WhyNotStarted(screen, report, task) : "";
            screen.Line($"{MarkOf(task.Status)} {task.Title.PadRight(width)}  {Points(task.Score, task.MaxScore),5}  {note}", indent: 2, StyleOf(task.Status), hanging: 4);
        }
    }

    /// <summary>Work under way comes first, and a task that may only inherit another's fault comes last.</summary>
    private static int Urgency(TaskReport task) => (task.Status, task.Advice) switch
    {
        (Status.NotStarted, not null) => 1,
        (Status.NotStarted, null) => 2,
        (_, null) => 0,
        _ => 3,
    };

    private static bool HasFile(Report report, TaskReport task) =>
        report.Files.Any(file => PlainText.OneLine(file.Path) == task.File);

    private static string WhyNotStarted(Screen screen, Report report, TaskReport task) =>
        HasFile(report, task) ? screen.Words["text.not-started", task.File] : task.Checks[0].Message;

    private static void Problems(Screen screen, IReadOnlyList<Problem> problems)
    {
        const int Listed = 10;
        if (problems.Count > 0)
        {
            screen.Gap().Line(screen.Words["text.problems"], style: Style.Bold);
        }

        foreach (Problem problem in problems.Take(Listed))
        {
            screen.Line($"{problem.Location}: {problem.Message}", indent: 2, hanging: 2);
        }

        if (problems.Count > Listed)
        {
            screen.Line(screen.Words["text.more-problems", problems.Count - Listed], indent: 2);
        }
    }

    private static void Task(Screen screen, TaskReport task)
    {
        screen.Gap().Line($"{task.Title}  {Points(task.Score, task.MaxScore)}  {task.File}", style: Style.Bold);
        CheckReport[] leads = [.. Leads(task)];
        IEnumerable<CheckReport> failed = leads.Concat(task.Checks.Where(check => check.Status != Status.Passed)).Distinct();

        // Checks that stop at the same bad line, or on the same call, are told together.
        foreach (CheckReport[] alike in failed.GroupBy(check => check.Status is Status.CompileError or Status.Forbidden ? $"{check.Location}" : check.Message).Select(group => group.ToArray()))
        {
            screen.Gap();
            foreach (CheckReport check in alike)
            {
                screen.Line($"{MarkOf(check.Status)} {check.Id} {Points(check.Score, check.MaxScore)}: {check.Title}", indent: 2, StyleOf(check.Status), hanging: 2);
            }

            Failure(screen, alike[0], indent: 4);
            foreach (CheckReport lead in alike.Where(leads.Contains))
            {
                Causes(screen, lead == leads[0] ? task : task with { Advice = null }, lead, indent: 4);
            }
        }
    }

    /// <summary>The checks that show the named mistakes, or else the first that failed.</summary>
    private static IEnumerable<CheckReport> Leads(TaskReport task) =>
        task.Diagnoses.Select(diagnosis => task.Checks.First(check => check.Id == diagnosis.Check)).Distinct()
            .DefaultIfEmpty(task.Checks.Where(check => check.Status != Status.Passed).OrderBy(check => check.Status == Status.NotStarted).ThenBy(check => check.Purpose != Purpose.SmallInputs).First());

    private static void Failure(Screen screen, CheckReport check, int indent)
    {
        const int PrintedLines = 8;
        screen.Line(check.Message, indent);
        if (check.Location is { } location && check.Status is Status.Failed or Status.Crashed)
        {
            screen.Line(screen.Words["text.thrown-at", location], indent);
        }

        if (check.Counterexample is not { } example)
        {
            return;
        }

        screen.Line(screen.Words["text.expected", example.Expected, example.Actual], indent, hanging: 2);
        foreach (string line in example.Working)
        {
            screen.Line(line, indent + 2, Style.Faint, hanging: 2);
        }

        if (example.Printed?.Split('\n') is { } printed)
        {
            screen.Line(screen.Words["text.printed"], indent);
            screen.Line(string.Join('\n', printed.Length > PrintedLines ? [.. printed[..PrintedLines], "…"] : printed), indent + 2, bar: "| ");
        }
    }

    private static void Causes(Screen screen, TaskReport task, CheckReport check, int indent)
    {
        foreach (Diagnosis diagnosis in task.Diagnoses.Where(diagnosis => diagnosis.Check == check.Id))
        {
            screen.Gap().Line(screen.Words["text.mistake", diagnosis.Id], indent, Style.Yellow).Line(diagnosis.Message, indent);
        }

        if (task.Advice is not null)
        {
            screen.Gap().Line(task.Advice, indent, Style.Yellow);
        }
    }

    private static string Points(int score, int most) => FormattableString.Invariant($"{score}/{most}");

    private static char MarkOf(Status status) => status switch { Status.Passed => '✓', Status.NotStarted => '·', _ => '✗' };

    private static Style StyleOf(Status status) => status switch { Status.Passed => Style.Green, Status.NotStarted => Style.Plain, _ => Style.Red };
}
