using System.Text.Json;
using Lab5.Compiler;
using Lab5.Course;
using Lab5.Grading.Language;
using Lab5.Grading.Running;
using Lab5.Grading.Submissions;

namespace Lab5.Tests.Diagnoses;

/// <summary>The search trusts that code with its switches off is the student's own, in any style.</summary>
public class EditingTests
{
    private static readonly string[] Styles =
        ["base-class", "extensions", "generic-math", "linq", "nested", "one-file", "recursive", "shift-and-add"];

    [TestCaseSource(nameof(Styles))]
    public void With_no_edit_on_a_right_variant_gives_the_exams_answers(string style)
    {
        var variant = SubmissionReader.Read(Checkout.At($"reference/variants/{style}"));
        var task = Lab.Syllabus.Find("miller-rabin");
        var rubric = Graded.Parse("[tasks.miller-rabin]");
        using var program = Graded.Room.CSharp.Open(variant, rubric, Words.In("en"), default);

        var edited = program.WithEdits([task]).ShouldNotBeNull();

        // The strong liars of 221 other than ±1.
        int[] bases = [.. Enumerable.Range(2, 218)];
        var results = edited.Run(task, [.. bases.Select(a => Round(221, a))]);
        bases.Where((_, i) => results[i].Answer.Text != "Composite").ShouldBe([21, 47, 174, 200]);
        edited.Edits.Count.ShouldBeGreaterThan(100);
    }

    [Test]
    public void Every_edit_of_the_core_reference_compiles_at_the_first_try()
    {
        var order = CSharpRunner.OrderFor(Graded.Core, Graded.Parse(""), Words.In("en"));
        Graded.Room.CSharp.Compiler.Ask<Edited>(new EditOrder(order, [0, 1, 2, 3]), default).Errors.ShouldBeEmpty();
    }

    [TestCase("while (true) { try { while (true) { } } catch { } }")]
    [TestCase("for (var y = a; y > 0; y *= y) { }")]
    [TestCase("a = BigInteger.Pow(a, int.MaxValue);")]
    [TestCase("a <<= int.MaxValue;")]
    [TestCase("return TestWithBase(n, a);")]
    public void Code_that_runs_away_is_stopped_by_its_steps(string code)
    {
        var task = Lab.Syllabus.Find("fermat");
        var work = Graded.Core.Edited("Fermat.cs", "// Step 2.", $"if (n == 7) {{ {code} }}");
        using var program = Graded.Room.CSharp.Open(work, Graded.Parse(Graded.FermatAlone), Words.In("en"), default);

        var results = program.WithEdits([task]).Run(task, [Round(7, 2), Round(5, 2)]);

        results.Select(result => result.Answer.Kind).ShouldBe([AnswerKind.Timeout, AnswerKind.Value]);
    }

    [Test]
    public void Every_kind_of_edit_has_a_text([Values] EditKind kind) =>
        Words.In("en").Find($"suspects.edits.{JsonNamingPolicy.KebabCaseLower.ConvertName($"{kind}")}")
            .ShouldNotBeNull();

    private static Trial Round(int n, int a) => new([], new($"TestWithBase {n} {a}"), Steps: 5000, Recording.Nothing);
}
