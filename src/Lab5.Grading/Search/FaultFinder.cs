using Lab5.Grading.Judging;
using Lab5.Grading.Reports;
using Lab5.Grading.Running;

namespace Lab5.Grading.Search;

/// <summary>Adds suspects, traces and further names to the failed tasks of one submission. No score changes.</summary>
internal sealed class FaultFinder(IEditedProgram program)
{
    private const long StepsOfOneTask = 3_000_000;
    private const long StepsOfAllTasks = 4 * StepsOfOneTask;

    /// <summary>What a task gets when the submission's budget is used up.</summary>
    private const long LeastSteps = StepsOfOneTask / 10;

    private readonly List<int[]> mends = [];
    private long stepsLeft = StepsOfAllTasks;

    /// <summary>Whether the task has a failure that its code, as it runs, can explain.</summary>
    public static bool HasWork(TaskMarking marked) => marked.Report.Checks.Any(CanBeExplained);

    public TaskReport Explain(TaskGrader grader, TaskMarking marked)
    {
        TaskReport report = marked.Report;
        Dictionary<string, Attempt> shown = grader.ShownFailures(marked.Evidence);
        Attempt[] failures = [.. report.Checks.Where(CanBeExplained).Select(check => shown[check.Id])];
        Dictionary<Attempt, TrialResult> traces = Traces.Of(failures, program, grader.Task);

        var runner = new TrialRunner(program, grader.Task, Math.Clamp(stepsLeft, LeastSteps, StepsOfOneTask));
        var search = new MendSearch(runner, grader.Task, marked.Evidence);
        EditedVersion mended = search.Run(mends);
        var list = new SuspectList(grader.Task, failures, grader.Words);
        list.AddEdits(search, mended, program.Edits);
        list.AddAccidents(traces, mended);
        list.AddAlternatives(search, mended, program.Edits);
        Diagnosis[] diagnoses = new FurtherNames(grader, runner, marked).Find(mended, list.CheckOf);
        stepsLeft -= runner.Spent;
        mends.Add(mended.Edits);

        Location[] places = [.. list.Suspects.Select(suspect => suspect.Location)];
        CheckReport[] checks = [.. report.Checks.Select(Traced)];
        return report with { Suspects = list.Suspects, Diagnoses = diagnoses, Checks = checks };

        CheckReport Traced(CheckReport check) =>
            check.Counterexample is { } example && traces.TryGetValue(shown[check.Id], out TrialResult? again)
                ? check with { Counterexample = example with { Trace = LinesOf(again) } }
                : check;

        TraceLine[] LinesOf(TrialResult again) => TraceLines.Of(again.Trace, places, grader.Words);
    }

    /// <summary>A check that was slow as a whole has no counterexample, and nothing to trace.</summary>
    private static bool CanBeExplained(CheckReport check) =>
        check is { Status: Status.Failed or Status.Timeout or Status.Crashed, Counterexample: not null };
}
