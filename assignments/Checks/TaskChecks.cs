using System.Diagnostics;
using System.Reflection;
using Lab5.Grading.Judging;
using Lab5.Grading.Reports;
using Lab5.Grading.Running;
using NUnit.Framework;
using Shouldly;

namespace Lab5.Checks;

/// <summary>One test for each check and each snapshot. Changing this file changes no score.</summary>
[TestFixture]
public sealed class TaskChecks
{
    private static readonly Assembly Solution = Assembly.Load("Solution");

    /// <summary>Coverlet adds a type of its own to the assembly that it measures.</summary>
    private static readonly bool Measured =
        Solution.GetTypes().Any(type => type.Namespace?.StartsWith("Coverlet", StringComparison.Ordinal) == true);

    static TaskChecks() => Graded.Begin();

    public static IEnumerable<TestCaseData> Checks =>
        from counted in Graded.Rubric.Tasks
        from check in counted.Task.Checks
        where counted.Points[check.Id] > 0
        select Case(counted.Task.Id, check.Id, $"{check.Id}: {counted.Task.Title(check, Graded.Words)}");

    public static IEnumerable<TestCaseData> Snapshots =>
        from counted in Graded.Rubric.Tasks
        from snapshot in counted.Task.Snapshots
        select Case(counted.Task.Id, snapshot.Name, $"snapshot: {snapshot.Name}");

    [TestCaseSource(nameof(Checks))]
    public void Passes(string task, string check)
    {
        TaskMarking marked = Graded.For(task);

        // Your code was graded in another process. Here it runs again, so that a breakpoint in it is hit.
        if (Debugger.IsAttached || Measured)
        {
            Replay.Run(Solution, marked, check, Debugger.IsAttached);
        }

        CheckReport result = marked.Report.Checks.First(one => one.Id == check);
        Explaining(
            () => result.Status.ShouldBe(Status.Passed),
            () => TextReport.WriteCheck(Graded.Marking.Report, marked.Report, result, Graded.Folder));
    }

    [TestCaseSource(nameof(Snapshots))]
    public async Task Matches(string task, string snapshot)
    {
        string name = $"{task}.{snapshot}";
        bool same = await GoldenSnapshot.Matches(name, () =>
        {
            TaskMarking marked = Graded.For(task);
            TaskReport report = marked.Report;
            Explaining(() => report.Status.ShouldNotBe(Status.NotStarted), () => report.Checks[0].Message);
            return marked.Draw(marked.Task.Snapshots.First(one => one.Name == snapshot));
        });
        Explaining(() => same.ShouldBeTrue(), () => Graded.Words["text.snapshot", name]);
    }

    private static TestCaseData Case(string task, string part, string title) =>
        new TestCaseData(task, part).SetName($"{task}/{title}").SetCategory(task);

    /// <summary>Gives the grader's words in place of the assertion's, which would speak of this file.</summary>
    private static void Explaining(Action assertion, Func<string> explanation)
    {
        try
        {
            assertion();
        }
        catch (ShouldAssertException)
        {
            throw new AssertionException(explanation().TrimEnd());
        }
    }
}
