using Lab5.Course;
using Lab5.Grading;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Running;
using Lab5.Grading.Submissions;

namespace Lab5.Tests.Diagnoses;

/// <summary>A mistake is a family of programs, so these are written unlike the specimens in <c>reference/mistakes</c>.</summary>
internal sealed class NamingTests
{
    private static readonly WrongProgram[][] ByTask = [.. Lab.Syllabus.Core.Select(WrongProgram.AllOf)];

    private readonly Dictionary<WrongProgram, TaskReport> reports = [];

    private static IEnumerable<WrongProgram> Known => ByTask.SelectMany(programs => programs).Where(program => program.Named.Length > 0);

    private static IEnumerable<WrongProgram> Unknown => ByTask.SelectMany(programs => programs).Except(Known);

    /// <summary>Each submission holds one program of each task, which takes a quarter of the compilations and workers.</summary>
    [OneTimeSetUp]
    public void GradeAll()
    {
        using var grader = new Grader(Lab.PublicExam, Rubric.Of(Lab.Syllabus.Core), Words.In(Words.English), new ExamRoom());
        WrongProgram[][] submissions = [.. ByTask.SelectMany(programs => programs.Index()).GroupBy(each => each.Index, each => each.Item).Select(group => group.ToArray())];
        Report[] graded = Crew.Map(submissions, programs => grader.Grade(new Submission("afresh", [.. programs.Select(program => program.File)])));
        graded.SelectMany(report => report.Problems).ShouldBeEmpty();
        foreach ((WrongProgram[] programs, Report report) in submissions.Zip(graded))
        {
            Array.ForEach(programs, program => reports[program] = report.Tasks.Single(task => task.Id == program.Task.Id));
        }
    }

    [TestCaseSource(nameof(Known))]
    public void A_known_mistake_gets_its_names_and_no_other(WrongProgram program) =>
        reports[program].Diagnoses.Select(diagnosis => diagnosis.Id).ShouldBe(program.Named, ignoreOrder: true, Failures(program));

    [TestCaseSource(nameof(Unknown))]
    public void An_unknown_mistake_loses_points_and_gets_no_name(WrongProgram program)
    {
        reports[program].Status.ShouldBe(Status.Failed);
        reports[program].Diagnoses.Select(diagnosis => diagnosis.Id).ShouldBeEmpty(Failures(program));
    }

    private string Failures(WrongProgram program) =>
        string.Join('\n', reports[program].Checks.Where(check => check.Status != Status.Passed).Select(check => $"{check.Id}: {check.Message}"));
}
