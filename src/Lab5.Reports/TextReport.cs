using Lab5.Grading.Language;
using static Lab5.Grading.Reports.ScoreText;
using static Lab5.Grading.Reports.Screen;

namespace Lab5.Grading.Reports;

/// <summary>The report for a terminal.</summary>
public static class TextReport
{
    private const int ProblemsListed = 10;

    /// <summary>The score, and then each fault once.</summary>
    public static string Write(Report report, bool colour) => Write(report, colour, verbose: false);

    /// <summary>The score, and then every failed check with its own counterexample.</summary>
    public static string WriteVerbose(Report report, bool colour) => Write(report, colour, verbose: true);

    /// <summary>The score and the one thing to mend next, for a screen that is redrawn on every save.</summary>
    public static string WriteNextStep(Report report, bool colour)
    {
        Screen screen = Begin(report, colour).Gap();
        TaskReport? next = report.Tasks.Where(task => task.Status != Status.Passed).MinBy(Urgency);
        if (report.Problems is [var problem, ..])
        {
            screen.Line(screen.Words["text.next", problem.Location], style: Style.Bold);
            return screen.Line(problem.Message, indent: 2).ToString();
        }

        if (next is null)
        {
            return screen.Line(screen.Words["text.all-done"], style: Style.Green).ToString();
        }

        string title = HasFile(report, next) ? $"{next.Title}, {next.File}" : next.Title;
        screen.Line(screen.Words["text.next", title], style: Style.Bold);
        Advice(screen, next);
        Tell(screen, new FindingText(screen, report, next, indent: 2), Finding.In(next)[0]);
        return screen.ToString();
    }

    /// <summary>One failed check with its causes, as <c>dotnet test</c> shows it.</summary>
    public static string WriteCheck(Report report, TaskReport task, CheckReport check) =>
        WriteCheck(report, task, check, folder: null);

    /// <inheritdoc cref="WriteCheck(Report, TaskReport, CheckReport)"/>
    /// <param name="folder">Where the report's files are. Each line at fault is then given with its full path.</param>
    public static string WriteCheck(Report report, TaskReport task, CheckReport check, string? folder)
    {
        var screen = new Screen(Words.In(report.Language), colour: false);
        var text = new FindingText(screen, report, task, indent: 0);
        Suspect[] suspects = [.. task.Suspects.Where(suspect => suspect.Checks.Contains(check.Id))];
        Diagnosis[] diagnoses = [.. task.Diagnoses.Where(diagnosis => diagnosis.Check == check.Id)];
        text.Failure(check);
        screen.Gap();
        text.Causes(suspects, diagnoses);
        if (task.Advice is not null)
        {
            screen.Gap().Line(task.Advice);
        }

        if (check.Status == Status.Failed && task.Diagnoses.Count > 0 && diagnoses.Length == 0)
        {
            string others = string.Join(", ", task.Diagnoses.Select(one => $"{one.Check} ({one.Id})"));
            screen.Gap().Line(screen.Words["text.see-first", others]);
        }

        // These are not wrapped, so that an editor can open a path, and the call can be copied into code.
        IEnumerable<string> paths =
            from suspect in folder is null ? [] : suspects
            let path = Path.GetFullPath(Path.Join(folder, suspect.File))
            select $"{PlainText.ForLog($"{suspect.Location with { File = path }}")}\n";
        string whole = screen.Shortened && check.Counterexample is { } example
            ? $"{screen.Gap().Line(screen.Words["text.whole"])}{example.Call} = {example.Expected}\n"
            : screen.ToString().TrimEnd('\n') + "\n";
        return whole + string.Concat(paths);
    }

    private static string Write(Report report, bool colour, bool verbose)
    {
        Screen screen = Begin(report, colour);
        Problems(screen, report.Problems);
        var told = new HashSet<(Location, string)>();
        bool isCut = false;
        foreach (TaskReport task in report.Tasks.Where(task => task.Status == Status.Failed))
        {
            screen.Gap().Line($"{task.Title}  {Points(task.Score, task.MaxScore)}  {task.File}", style: Style.Bold);
            Advice(screen, task);
            IReadOnlyList<Finding> findings = verbose ? Finding.In(task) : Finding.Briefly(task);
            isCut |= findings.Count < Finding.In(task).Count;
            foreach (Finding finding in findings)
            {
                if (verbose)
                {
                    TellAll(screen.Gap(), new FindingText(screen, report, task, indent: 4), finding);
                }
                else
                {
                    TellOnce(screen.Gap(), new FindingText(screen, report, task, indent: 2), finding, told);
                }
            }
        }

        foreach (TaskReport task in report.Tasks.Where(task => task is { Status: Status.NotStarted, Advice: not null }))
        {
            screen.Gap().Line(task.Title, style: Style.Bold).Gap().Line(task.Advice!, indent: 2);
        }

        Note(screen, isCut, "text.verbose");
        Note(screen, screen.Shortened, "text.shortened");
        return screen.ToString();
    }

    /// <summary>Work under way comes first, and a task that may only inherit another's fault comes last.</summary>
    private static int Urgency(TaskReport task) => (task.Status, task.Advice) switch
    {
        (Status.NotStarted, not null) => 1,
        (Status.NotStarted, null) => 2,
        (_, null) => 0,
        _ => 3,
    };

    private static void Note(Screen screen, bool applies, string key)
    {
        if (applies)
        {
            screen.Gap().Line(screen.Words[key], style: Style.Faint);
        }
    }

    private static void Advice(Screen screen, TaskReport task)
    {
        if (task.Advice is not null)
        {
            screen.Gap().Line(task.Advice, indent: 2, Style.Yellow).Gap();
        }
    }

    private static void Problems(Screen screen, IReadOnlyList<Problem> problems)
    {
        if (problems.Count > 0)
        {
            screen.Gap().Line(screen.Words["text.problems"], style: Style.Bold);
        }

        foreach (Problem problem in problems.Take(ProblemsListed))
        {
            screen.Line($"{problem.Location}: {problem.Message}", indent: 2, hanging: 2);
        }

        if (problems.Count > ProblemsListed)
        {
            screen.Line(screen.Words["text.more-problems", problems.Count - ProblemsListed], indent: 2);
        }
    }

    private static void Tell(Screen screen, FindingText text, Finding finding)
    {
        text.Causes(finding.Suspects, finding.Diagnoses);
        if (finding.Suspects.Count + finding.Diagnoses.Count > 0)
        {
            screen.Gap();
        }

        text.Failure(finding.Check);
    }

    /// <param name="told">The lines that have been shown, since tasks may share code.</param>
    private static void TellOnce(Screen screen, FindingText text, Finding finding, HashSet<(Location, string)> told)
    {
        (Location, string)[] lines = [.. finding.Suspects.Select(suspect => (suspect.Location, suspect.Message))];
        if (lines.Length > 0 && told.IsSupersetOf(lines))
        {
            screen.Line(screen.Words["text.same-fault", finding.Location!], indent: 2, Style.Yellow);
        }
        else
        {
            Tell(screen, text, finding);
        }

        told.UnionWith(lines);
        string ids = string.Join(", ", finding.Checks.Select(check => check.Id));
        string points = Points(0, finding.Checks.Sum(check => check.MaxScore));
        string together = screen.Words["text.checks", points, ids];
        screen.Marked(finding.Check.Status, finding.Checks is [var only] ? TitleOf(only) : together);
    }

    private static void TellAll(Screen screen, FindingText text, Finding finding)
    {
        foreach (CheckReport check in finding.Checks)
        {
            screen.Marked(check.Status, TitleOf(check));
        }

        Tell(screen, text, finding);
    }

    private static string TitleOf(CheckReport check) =>
        $"{check.Id} {Points(check.Score, check.MaxScore)}: {check.Title}";
}
