using Lab5.Course;
using Lab5.Grading;
using Lab5.Grading.Judging;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;
using Lab5.Grading.Submissions;

namespace Lab5.Tests.Grading;

/// <summary>What <c>lab5 watch</c> asks again after a save. Its report must be that of a fresh grading.</summary>
public class KnownAnswersTests
{
    private const string Rubric = "hints = 'mistake'\n[tasks.fermat]\n[tasks.jacobi]\n";

    private const string Extras = """
        namespace Lab5.Solution;

        static class Numbers { public const int Less = 1; }
        static class Table { public static readonly int[] Ones = [1, 1, 1, 1, 1, 1]; }
        static class Shift { public static int By = 0; }
        static class Setting { [System.Runtime.CompilerServices.ModuleInitializer] internal static void Set() { } }
        interface IOne { int Value { get; } }
        sealed class One : IOne { public int Value => 1; }
        static class Make { public static int Of<T>() where T : IOne, new() => new T().Value; }
        """;

    private static readonly Submission First = Graded.Core.With("Extras.cs", Extras)
        .Edited("Fermat.cs", "n - 1, n)", "n - Numbers.Less * Table.Ones[5] * Make.Of<One>() + Shift.By, n)");

    [TestCase("Jacobi.cs", "s = -s;", "", "jacobi")]
    [TestCase("Rounds.cs", "round = 0", "round = 1", "fermat")]
    [TestCase("Extras.cs", "Less = 1", "Less = 2", "fermat")]
    [TestCase("Extras.cs", "Value => 1", "Value => 2", "fermat")]
    [TestCase("Extras.cs", "1, 1]", "1, 2]", "fermat", "jacobi")]
    [TestCase("Extras.cs", "Set() { }", "Set() { Shift.By = 1; }", "fermat", "jacobi")]
    [TestCase("Jacobi.cs", "// Step 1.", "// The first step.")]
    [TestCase("MillerRabin.cs", "while (j <=", "if (j <=")]
    public void Only_the_tasks_that_can_reach_an_edit_are_asked_again(
        string file, string old, string replacement, params string[] asked) =>
        AskedAgain(First, First.Edited(file, old, replacement), Rubric).ShouldBe(asked);

    [Test]
    public void A_line_that_throws_is_shown_where_it_has_moved_to()
    {
        var throwing = First.Edited("Jacobi.cs", "// Step 1.", "if (n == 15) throw new Exception();");
        var moved = throwing.With("Jacobi.cs", "\n" + throwing.Text("Jacobi.cs"));
        AskedAgain(throwing, moved, Rubric).ShouldBe(["jacobi"]);
    }

    [Test]
    public void Where_the_rubric_allows_more_every_task_is_asked_again() =>
        AskedAgain(First, First, Rubric + "[code]\nallow = ['System.Reflection']").ShouldBe(["fermat", "jacobi"]);

    private static string[] AskedAgain(Submission before, Submission after, string rubric)
    {
        var grader = new Grader(Lab.PublicExam, Graded.Parse(rubric), Words.In("en"), Graded.Room);
        var known = new KnownAnswers();
        var first = grader.Mark(before, null, known, default);
        var second = grader.Mark(after, null, known, default);

        JsonReport.Write(second.Report).ShouldBe(JsonReport.Write(grader.Grade(after)));
        return [.. second.Tasks.Where((one, i) => one.Evidence != first.Tasks[i].Evidence).Select(one => one.Task.Id)];
    }
}
