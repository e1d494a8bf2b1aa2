using Lab5.Course;
using Lab5.Grading;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Running;
using Lab5.Tests.Isolation;

namespace Lab5.Tests.Compiling;

public class LargeSourceTests
{
    private const string Both = "[limits]\ncompile-seconds = 5\n[tasks.fermat]\n[tasks.jacobi]";
    private const string TooComplex = "too deep or too slow";
    private const string ParameterTypes = "int long string char double";
    private const string Member = "    public Verdict Test(";

    /// <summary>Each nested lambda is bound once for every overload around it.</summary>
    private static readonly string Slow = Enumerable.Range(0, 14).Aggregate("1", (inner, i) => $"M(x{i} => {inner})");

    private static readonly string Overloads =
        string.Concat(ParameterTypes.Split(' ').Select(type => $"static int M(Func<{type}, int> f) => 0;"));

    [Test]
    public void In_a_large_source_only_what_a_task_reaches_is_compiled()
    {
        // Each of these methods would keep the compiler busy for hours.
        string methods = string.Concat(Enumerable.Range(0, 3000).Select(i => $"public static int U{i}() => {Slow};\n"));
        var report = Samples.Misbehaving("ordinary/language")
            .With("Unused.cs", $"class Unused {{ {Overloads} {methods} }}")
            .With("Needed.cs", $$"""
                static partial class Needed
                {
                    public static IEnumerator<int> GetEnumerator(this int n) { yield return Table[n]; }
                    {{Overloads}} {{methods}}
                }
                static partial class Needed { static readonly int[] Table = [1]; }
                class Outer { public class Inner { public override string ToString() => "own"; } }
                """)
            .Edited("Rounds.cs", "if (n <= 3)", "foreach (int one in 0) _ = $\"{new Outer.Inner()}\"[2]; if (n <= 3)")
            .Grade(Both);
        report.Problems.ShouldBeEmpty();
        report.Score.ShouldBe(45);
    }

    [TestCase("(", ")")]
    [TestCase("new[] { ", " }")]
    [TestCase("n > 0 ? 1 : ", "")]
    public void Code_too_deep_to_parse_costs_only_the_checks_that_reach_it(string open, string close)
    {
        string deep = $"{Repeated(open)}1{Repeated(close)}";
        var report = Samples.Running($"int n = 1; _ = {deep};").Grade(Both);
        report.Failed().ShouldBe(["fermat/pseudoprimes"]);
        report.Check("fermat", "pseudoprimes").Message.ShouldContain(TooComplex);

        static string Repeated(string text) => string.Concat(Enumerable.Repeat(text, 100_000));
    }

    [Test]
    public void An_initializer_too_slow_to_compile_costs_only_the_checks_that_use_its_field()
    {
        var report = Samples.Running("_ = Table;")
            .Edited("Fermat.cs", Member, $"static int Table = {Slow};\n{Overloads}\n{Member}")
            .Grade(Both);
        report.Failed().ShouldBe(["fermat/pseudoprimes"]);
        report.Check("fermat", "pseudoprimes").Message.ShouldContain(TooComplex);
    }

    [Test]
    public void A_body_too_slow_to_compile_costs_only_the_checks_that_reach_it()
    {
        var work = Samples.Running($"_ = {Slow};").Edited("Fermat.cs", Member, Overloads + Member);
        var report = work.Grade(Both);
        report.Failed().ShouldBe(["fermat/pseudoprimes"]);
        report.Check("fermat", "pseudoprimes").Status.ShouldBe(Status.CompileError);
    }

    [Test]
    public void Too_much_with_no_few_culprits_gets_no_score_and_blames_no_file()
    {
        string[] names = [.. Enumerable.Range(0, 4).Select(i => $"S{i}()")];
        string methods = string.Concat(names.Select(name => $"static int {name} => {Slow};\n"));
        var work = Samples.Running($"_ = {string.Join(" + ", names)};")
            .Edited("Fermat.cs", Member, methods + Overloads + Member);

        // No rubric file may set so short a limit.
        var rubric = Rubric.Of([Lab.Syllabus.Core[0]]) with { Limits = new Limits(CompileSeconds: 0.3) };
        using var grader = new Grader(Lab.PublicExam, rubric, Words.In("en"), new ExamRoom());
        Should.Throw<InputException>(() => grader.Grade(work)).Message.ShouldContain("gets no score");
    }
}
