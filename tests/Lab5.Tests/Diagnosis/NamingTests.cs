using Lab5.Course;
using Lab5.Grading.Reports;
using Lab5.Grading.Running;
using Lab5.Grading.Submissions;

namespace Lab5.Tests.Diagnoses;

/// <summary>
/// Names from the answers alone. A mistake is a family of programs, so these are written unlike the specimens in
/// <c>reference/mistakes</c>.
/// </summary>
internal sealed class NamingTests
{
    private static readonly WrongProgram[][] ByTask = [.. Lab.Syllabus.Core.Select(WrongProgram.AllOf)];

    private readonly Dictionary<WrongProgram, TaskReport> reports = [];

    private static IEnumerable<WrongProgram> All => ByTask.SelectMany(programs => programs);

    private static IEnumerable<WrongProgram> Known => All.Where(program => program.Named.Length > 0);

    private static IEnumerable<WrongProgram> Unknown => All.Except(Known);

    /// <summary>A submission holds one program of each task, which spares most compilations and workers.</summary>
    [OneTimeSetUp]
    public void GradeAll()
    {
        WrongProgram[][] submissions =
        [
            .. from numbered in ByTask.SelectMany(programs => programs.Index())
               group numbered.Item by numbered.Index into together
               select together.ToArray(),
        ];
        Report[] graded = Crew.Map(submissions, Grade);
        graded.SelectMany(report => report.Problems).ShouldBeEmpty();
        foreach ((WrongProgram[] programs, Report report) in submissions.Zip(graded))
        {
            Array.ForEach(programs, program => reports[program] = report.Task(program.Task.Id));
        }
    }

    [TestCaseSource(nameof(Known))]
    public void A_known_mistake_gets_its_names_and_no_other(WrongProgram program) =>
        NamesOf(program).ShouldBe(program.Named, ignoreOrder: true, Failures(program));

    [TestCaseSource(nameof(Unknown))]
    public void An_unknown_mistake_loses_points_and_gets_no_name(WrongProgram program)
    {
        reports[program].Status.ShouldBe(Status.Failed);
        NamesOf(program).ShouldBeEmpty(Failures(program));
    }

    private static Report Grade(WrongProgram[] programs) =>
        new Submission("afresh", [.. programs.Select(program => program.File)]).Grade();

    private IEnumerable<string> NamesOf(WrongProgram program) => reports[program].Diagnoses.Select(name => name.Id);

    private string Failures(WrongProgram program) => string.Join(
        '\n',
        from check in reports[program].Checks
        where check.Status != Status.Passed
        select $"{check.Id}: {check.Message}");
}
