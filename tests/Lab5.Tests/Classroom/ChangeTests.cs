using Lab5.Classroom;
using Lab5.Classroom.Finals;
using Lab5.Grading.Rubrics;

namespace Lab5.Tests.Classroom;

/// <summary>A run into the folder of an earlier one lists whose final score changed, and why.</summary>
public class ChangeTests : ClassTest
{
    private const string Heading = "Final scores that changed since the last run:\n";

    [SetUp]
    public void GradeOnce()
    {
        Send(("a/A.cs", 10), ("b/A.cs", 20));
        Said(Run()).ShouldNotContain("last run");
    }

    [Test]
    public void New_work_and_adjustments_are_told_apart()
    {
        Send(("a/A.cs", 15), ("c/A.cs", 30));
        Said(Run(Plain with { Adjustments = Adjustments("student,add\nb,2.5") })).ShouldContain(
            Heading + "  a: 10 → 15 (new work)\n  b: 20 → 22.5 (adjustment)\n  c: — → 30 (new work)\n\n");

        Directory.Delete(Temp.At("class/c"), recursive: true);
        Said(Run()).ShouldContain(
            Heading + "  b: 22.5 → 20 (adjustment)\n  c: 30 → — (no readable work in the download)\n\n");
        Said(Run()).ShouldContain("No final score changed since the last run.");
    }

    [TestCase("other", "rubric", "build", "exam")]
    [TestCase("exam", "other", "build", "rubric")]
    [TestCase("exam", "rubric", "other", "tool")]
    [TestCase("other", "rubric", "other", "exam, tool")]
    public void Other_terms_are_named(string exam, string rubric, string build, string why)
    {
        ClassRun run = Plain with
        {
            Terms = Terms with { Exam = exam, Rubric = rubric, Build = build },
            Grade = (work, token) => Grade(work, token) with { Score = 10 },
        };
        Said(Run(run)).ShouldContain($"{Heading}  b: 20 → 10 ({why})\n\n");
    }

    [Test]
    public void Another_deadline_and_another_policy_are_told_apart()
    {
        Send(("1-7 - c - Dec 14, 2026 905 AM/A.cs", 100));
        ClassRun late = Plain with { Late = new LatePolicy(10, 100), Due = Deadline.Parse("2026-12-13 23:59") };
        Run(late);
        late = late with { Late = new LatePolicy(20, 100) };
        Said(Run(late)).ShouldContain(Heading + "  c (1): 90 → 80 (rubric)\n\n");
        Said(Run(late with { Due = Deadline.Parse("2026-12-15 23:59") })).ShouldContain("c (1): 80 → 100 (days late)");
    }

    [Test]
    public void A_stopped_run_does_not_hide_a_change([Values] bool folderHasNoRecordOfFinals)
    {
        if (folderHasNoRecordOfFinals)
        {
            string[] names = ["lab5-finals.json", "comments.csv", "similar.csv"];
            Array.ForEach(names, name => File.Delete(Temp.At($"out/{name}")));
        }

        Send(("a/A.cs", 15), ("b/A.cs", 25));
        ClassRun stopping = Plain with
        {
            Jobs = 1,
            Grade = (work, token) => work.Name == "b" ? throw new OperationCanceledException() : Grade(work, token),
        };
        Should.Throw<OperationCanceledException>(() => Run(stopping));
        Said(Run()).ShouldContain(Heading + "  a: 10 → 15 (new work)\n  b: 20 → 25 (new work)\n\n");
    }
}
