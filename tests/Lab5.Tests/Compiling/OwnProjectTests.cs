using Lab5.Grading.Reports;
using Lab5.Grading.Submissions;

namespace Lab5.Tests.Compiling;

/// <summary>Right code that was written in a project of the student's own, or pasted from elsewhere.</summary>
[Parallelizable(ParallelScope.All)]
public class OwnProjectTests
{
    private const string Step = "// Step 2.";

    private const string Copies = """
        public enum Verdict { ProbablyPrime, Composite }
        public interface IRandomSource { BigInteger Between(BigInteger from, BigInteger to); }
        public interface IFermatTest : IPrimalityTest { }
        public interface IPrimalityTest
        {
            Verdict TestWithBase(System.Numerics.BigInteger n, BigInteger a);
            Verdict Test(BigInteger n, int k, IRandomSource random);
        }
        """;

    [TestCase("interface IPrimalityTest { bool Passes(int n); }", "Mine.IPrimalityTest own = null; own?.Passes(1);")]
    [TestCase("interface IFermatTest { int Rounds { get; } }", "Mine.IFermatTest own = null; _ = own?.Rounds;")]
    [TestCase("interface IRandomSource { int Next(); }", "_ = nameof(Mine.IRandomSource.Next);")]
    [TestCase("interface IJacobiSymbol<T> { T Of(); }", "Mine.IJacobiSymbol<int> own = null;")]
    [TestCase("enum Verdict { Yes, No }", "_ = Mine.Verdict.Yes;")]
    [TestCase("enum Verdict { Composite, ProbablyPrime }", "_ = Mine.Verdict.Composite;")]
    public void A_type_of_the_students_own_may_have_one_of_our_names(string type, string use) =>
        ShouldPass(Graded.Core.With("Mine.cs", $"namespace Mine;\n{type}").Edited("Fermat.cs", Step, use));

    [Test]
    public void An_own_type_wins_over_one_that_only_an_implicit_using_brings() => ShouldPass(Graded.Core
        .With("Mine.cs", "namespace Mine;\nenum Verdict { Yes }\nclass Timer { public int Ticks; }")
        .With("Uses.cs", "using Mine;\nclass Uses { public static object Run() => (Verdict.Yes, new Timer().Ticks); }")
        .Edited("Fermat.cs", Step, "Uses.Run();"));

    [TestCase("")]
    [TestCase("string Name => \"\";")]
    public void Work_written_against_copies_of_the_interfaces_is_graded(string addedMember)
    {
        string copies = Copies.Replace("IPrimalityTest { }", $"IPrimalityTest {{ {addedMember} }}");
        ShouldPass(InOwnNamespace("Fermat.cs", "Rounds.cs")
            .With("Copies.cs", $"namespace Mine;\n{copies}")
            .Edited("Fermat.cs", ": IFermatTest", ": Mine.IFermatTest"));
    }

    [Test]
    public void An_adapter_from_copies_of_the_interfaces_to_ours_is_the_one_class() => ShouldPass(
        InOwnNamespace("Fermat.cs", "Rounds.cs").With("Copies.cs", $"namespace Mine;\n{Copies}").With("Adapter.cs", """
            class Adapter : IFermatTest
            {
                private readonly Mine.IFermatTest own = new Mine.Fermat();
                public Verdict TestWithBase(BigInteger n, BigInteger a) => Ours(own.TestWithBase(n, a));
                public Verdict Test(BigInteger n, int k, IRandomSource random) => Ours(own.Test(n, k, new R(random)));
                static Verdict Ours(Mine.Verdict verdict) => Enum.Parse<Verdict>(verdict.ToString());
                class R(IRandomSource ours) : Mine.IRandomSource
                {
                    public BigInteger Between(BigInteger from, BigInteger to) => ours.Between(from, to);
                }
            }
            """));

    [Test]
    public void A_class_may_be_called_Lab5() => ShouldPass(Graded.Core
        .With("Lab5.cs", "using Lab5;\nclass Lab5 { public static Lab5.Verdict Run() => Verdict.Composite; }")
        .With("Uses.cs", "class Uses { public static void Run() => Lab5.Run(); }")
        .Edited("Fermat.cs", Step, "Uses.Run();"));

    [Test]
    public void Several_projects_and_a_file_for_dotnet_run_may_lie_together() => ShouldPass(Graded.Core
        .With("a/AssemblyInfo.cs", "[assembly: System.Reflection.AssemblyVersion(\"1.0.*\")]")
        .With("b/AssemblyInfo.cs", "[assembly: System.Reflection.AssemblyVersion(\"2.0\")]")
        .With("app.cs", "#!/usr/bin/env dotnet\n#:property Nullable=disable\nConsole.WriteLine(1);"));

    [Test]
    public void A_partial_class_stays_whole_beside_its_stub() => ShouldPass(
        Isolation.Samples.Running("").With("Solution/Fermat.cs", Stubs.Of("Fermat.cs")));

    [Test]
    public void Invisible_characters_are_ignored_in_code_and_kept_in_literals()
    {
        const string Check = "if (\"\u200B\".Length + $\"\u200B{1}\".Length != 3 || '\u200B' != 0x200B) throw null;";
        const string Invisible = "\u200B\u200C\u200D\u200E\u2060\u00AD\u202A\U000E0001";
        string pasted = Graded.Core.Text("Fermat.cs").Replace(" ", $"{Invisible}\u00A0\0").Replace("==", "=\u200B=");
        string step = Step.Replace(" ", $"{Invisible}\u00A0\0");
        ShouldPass(Graded.Core.With("Fermat.cs", pasted).Edited("Fermat.cs", step, Check));
    }

    [TestCase("a\u200Bb\u00AD\uFEFF\u2060", @"a\u200Bb\u00AD\uFEFF\u2060")]
    [TestCase("\u3164 x\uFE0F \U000E0041", @"\u3164 x\uFE0F \uDB40\uDC41")]
    [TestCase("'\u200D'", @"'\u200D'")]
    [TestCase("می\u200Cخواهم ❤\uFE0F", "می\u200Cخواهم ❤\uFE0F")]
    public void A_message_spells_out_what_cannot_be_seen(string text, string shown) =>
        PlainText.Visible(text).ShouldBe(shown);

    private static Submission InOwnNamespace(params string[] files) => new(
        "own",
        [.. files.Select(path => new SourceFile(path, Graded.Core.Text(path).Replace("Lab5.Solution", "Mine")))]);

    private static void ShouldPass(Submission submission)
    {
        var report = submission.Grade(Graded.FermatAlone);
        report.Problems.ShouldBeEmpty();
        report.Tasks[0].Checks.Select(check => check.Message).ShouldAllBe(message => message == "");
        report.Score.ShouldBe(20);
    }
}
