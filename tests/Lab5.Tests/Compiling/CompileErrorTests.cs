using CsCheck;
using Lab5.Grading.Reports;

namespace Lab5.Tests.Compiling;

public class CompileErrorTests
{
    private const string Both = "[tasks.fermat]\n[tasks.jacobi]";

    /// <summary>The checks of Fermat that call Test.</summary>
    private static readonly string[] CallingTest = ["fermat/large-numbers", "fermat/rounds", "fermat/edges"];

    [TestCase("Rounds.Run(this, n, rounds, random);", "Rounds.Run(this, n, rounds, randon);", "CS0103")]
    [TestCase("Rounds.Run(this, n, rounds, random);", "Rounds.Run(this, n, rounds, random)", "CS1002")]
    [TestCase("Rounds.Run(this, n, rounds, random);", "Rounds.Run(this, n, rounds, random;", "CS1026")]
    [TestCase("=> Rounds.Run(this, n, rounds, random);", "{ if (n > 0) return Verdict.Composite; }", "CS0161")]
    [TestCase("=> Rounds.Run(this, n, rounds, random);", "{ return \"unclosed; }", "CS1")]
    [TestCase("IRandomSource random)", "IRandomSorce random)", "CS0246")]
    public void An_error_in_one_method_costs_the_checks_that_call_it(string old, string broken, string code)
    {
        var submission = Graded.Core.Edited("Fermat.cs", old, broken);
        var report = submission.Grade(Both);
        report.Failed().ShouldBe(CallingTest);
        report.Check("fermat", "rounds").Status.ShouldBe(Status.CompileError);
        var place = new Location("Fermat.cs", submission.LineOf("Fermat.cs", broken));
        report.Problems.ShouldContain(problem => problem.Location == place && problem.Message.StartsWith(code));
    }

    [TestCase("    public Verdict Test(", "    int Unused() => nothing;\n    public Verdict Test(")]
    [TestCase("    public Verdict Test(", "    Missing unused = new();\n    public Verdict Test(")]
    [TestCase("    public Verdict Test(", "    [Missing]\n    public Verdict Test(")]
    [TestCase("    public Verdict Test(", "    #region open\n    public Verdict Test(")]
    [TestCase("    public Verdict Test(", "    #error stop\n    public Verdict Test(")]
    [TestCase("using System.Numerics;", "using System.Numerix;")]
    [TestCase("using System.Numerics;", "using System.Numerics")]
    [TestCase("namespace Lab5.Solution;", "namespace Lab5.Solution")]
    [TestCase(": IFermatTest", ": Missing, IFermatTest")]
    [TestCase("random);\n}", "random);\n")]
    [TestCase("random);\n}", "random);\n}\n}")]
    public void An_error_that_no_check_reaches_is_shown_and_costs_nothing(string old, string broken)
    {
        var report = Graded.Core.Edited("Fermat.cs", old, broken).Grade(Graded.FermatAlone);
        report.Failed().ShouldBeEmpty();
        report.Problems.ShouldHaveSingleItem().Location.File.ShouldBe("Fermat.cs");
    }

    [Test]
    public void A_missing_brace_costs_its_own_method()
    {
        var submission = Graded.Core.Edited("Fermat.cs", "Verdict.Composite;\n    }", "Verdict.Composite;");
        var report = submission.Grade(Graded.FermatAlone);
        report.Check("fermat", "edges").Status.ShouldBe(Status.Passed);
        report.Check("fermat", "primes").Status.ShouldBe(Status.CompileError);
    }

    [Test]
    public void A_call_to_a_broken_helper_is_charged_to_the_helpers_own_line()
    {
        var submission = Graded.Core.Edited("Rounds.cs", "int rounds,", "Int rounds,");
        var report = submission.Grade(Both);
        var place = new Location("Rounds.cs", submission.LineOf("Rounds.cs", "Int rounds"));
        report.Failed().ShouldBe(CallingTest);
        report.Check("fermat", "rounds").Location.ShouldBe(place);
        report.Problems.ShouldHaveSingleItem().Location.ShouldBe(place);
    }

    [Test]
    public void Catching_everything_does_not_get_past_code_that_does_not_compile() =>
        Graded.Core.Edited("Fermat.cs", "public Verdict Test(", "void Broken() => nothing();\npublic Verdict Test(")
            .Edited("Fermat.cs", "// Step 2.", "try { Broken(); } catch { }")
            .Grade(Graded.FermatAlone).Check("fermat", "primes").Status.ShouldBe(Status.CompileError);

    [Test]
    public void A_misspelt_interface_is_a_compile_error_and_not_work_not_started() =>
        Graded.Core.Edited("Fermat.cs", ": IFermatTest", ": IFermaTest").Grade(Graded.FermatAlone)
            .Tasks[0].Checks.ShouldAllBe(check => check.Status == Status.CompileError);

    [Test]
    public void Half_typed_code_never_fails_the_grader_nor_costs_another_file()
    {
        var text = Graded.Core.Text("MillerRabin.cs");
        var lengthCut = Gen.OneOf(1, 3, 20, 2000);
        var typedText = Gen.OneOf("", "{", "}", "(", "\"", "/*", "class", "<", "[", "=>", ";");
        Gen.Select(Gen.Int[0, text.Length - 1], lengthCut, typedText).Sample(
            (at, cut, typed) =>
            {
                string broken = text[..at] + typed + text[Math.Min(text.Length, at + cut)..];
                Graded.Core.With("MillerRabin.cs", broken).Grade(Graded.FermatAlone).Failed().ShouldBeEmpty();
            },
            seed: "0N0XIzNsQ0O2",
            iter: 30,
            threads: 1);
    }
}
