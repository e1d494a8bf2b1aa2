using Lab5.Grading.Reports;
using Lab5.Grading.Submissions;

namespace Lab5.Tests.Compiling;

public class ClassChoiceTests
{
    private const string Fake = """
        {
            public Verdict TestWithBase(BigInteger n, BigInteger a) => default;
            public Verdict Test(BigInteger n, int r, IRandomSource s) => default;
        }
        """;

    private const string Window = """
        using System.Windows.Forms;
        partial class Form1 : Form
        {
            Button b = new();
            Form1() { InitializeComponent(); }
            protected override void OnLoad(EventArgs e) { }
        }
        """;

    private const string OwnTests = $$"""
        using NUnit.Framework;
        class T { [Test] public void A() => Assert.Pass(); class F : IFermatTest {{Fake}} }
        class G : IFermatTest {{Fake}}
        """;

    private const string EnumConstants = """
        class O
        {
            const ConsoleColor C = ConsoleColor.Red;
            bool M(Verdict v = Verdict.Composite) { const Verdict W = Verdict.Composite; return File.Exists("x" + W); }
        }
        """;

    private static readonly string Fermat = Graded.Core.Text("Fermat.cs");

    private static readonly string[] CopiedTypes = ["Verdict", "IRandomSource", "IPrimalityTest", "IFermatTest"];

    private static IEnumerable<TestCaseData> SentAlong =>
    [
        Case("a Main", "Program.cs", "class Program { static void Main() => File.ReadAllText(Console.ReadLine()); }"),
        Case("top-level statements", "Program.cs", "Console.ReadLine();\nawait Task.Delay(1);\nint F(int x) => x;"),
        Case("a window", "Form1.cs", Window),
        Case("own tests with a fake", "MyTests.cs", OwnTests),
        Case("a copy of the interfaces", "Copy.cs", "namespace Lab5;" + string.Concat(CopiedTypes.Select(SourceOf))),
        Case("the untouched stub", "Solution/Fermat.cs", Stubs.Of("Fermat.cs")),
        Case("a copy of the same text", "Fermat - Copy.cs", Fermat),
        Case("a copy with other comments", "Fermat - Copy.cs", Fermat + "// old"),
        Case("an abstract base", "Base.cs", $"abstract class B : IFermatTest {Fake}"),
        Case("a nested adapter", "Outer.cs", $"class Outer {{ class Inner : IFermatTest {Fake} }}"),
        Case("a finalizer", "Gone.cs", "class Gone { ~Gone() { File.Delete(\"x\"); } }"),
        Case("a constant of an enum type beside a forbidden call", "Other.cs", EnumConstants),
    ];

    [TestCaseSource(nameof(SentAlong))]
    public void What_is_sent_along_costs_nothing(string path, string text)
    {
        var report = Graded.Core.With(path, text).Grade(Graded.FermatAlone);
        report.Failed().ShouldBeEmpty();
        report.Problems.ShouldBeEmpty();
    }

    [TestCase("public sealed class Fermat", "internal class ТестФерма")]
    [TestCase("public sealed class Fermat", "file record struct Fermat")]
    [TestCase("    public Verdict Test(", "    private Fermat(int unused = 5) { }\n    public Verdict Test(")]
    public void A_class_is_found_by_its_interface(string old, string other) =>
        Graded.Core.Edited("Fermat.cs", old, other).Grade(Graded.FermatAlone).Failed().ShouldBeEmpty();

    [TestCase("Fermat")]
    [TestCase("Other")]
    public void Two_real_classes_are_ambiguous_and_both_files_are_named(string name)
    {
        var report = Graded.Core.With("Copy.cs", Fermat)
            .Edited("Copy.cs", "r == 1", "r.IsOne")
            .Edited("Copy.cs", "class Fermat", $"class {name}")
            .Grade();
        report.FailedTasks().ShouldBe(["fermat"]);
        report.Task("fermat").Checks.ShouldAllBe(check => check.Status == Status.Ambiguous);
        report.Check("fermat", "edges").Message.ShouldContain("Fermat (Fermat.cs)");
        report.Check("fermat", "edges").Message.ShouldContain($"{name} (Copy.cs)");
    }

    [Test]
    public void Two_different_helpers_of_one_name_cost_the_checks_that_use_them()
    {
        var report = Graded.Core.With("Rounds (1).cs", Graded.Core.Text("Rounds.cs"))
            .Edited("Rounds (1).cs", "n <= 3", "n < 4")
            .Grade(Graded.FermatAlone);
        report.Failed().ShouldBe(["fermat/large-numbers", "fermat/rounds", "fermat/edges"]);
        report.Check("fermat", "rounds").Status.ShouldBe(Status.Ambiguous);
    }

    [Test]
    public void The_folder_Solution_wins_over_an_old_copy_and_edited_checks_change_nothing()
    {
        var inKit = Graded.Core.Files.Select(file => file with { Path = "lab/Solution/" + file.Path });
        var submission = new Submission("kit", [.. inKit])
            .With("old/Fermat.cs", Fermat).Edited("old/Fermat.cs", "r == 1", "r == 2")
            .With("old/Rounds.cs", Graded.Core.Text("Rounds.cs")).Edited("old/Rounds.cs", "n <= 3", "n <= 9")
            .With("lab/Checks/TaskChecks.cs", "this is not C#");
        var report = submission.Grade(Graded.FermatAlone);
        (report.Score, report.Problems.Count, report.Tasks[0].File).ShouldBe((20, 0, "lab/Solution/Fermat.cs"));
    }

    [Test]
    public void A_constructor_that_wants_arguments_is_named() =>
        Graded.Core.Edited("Fermat.cs", "class Fermat :", "class Fermat(int seed) :").Grade(Graded.FermatAlone)
            .Check("fermat", "edges").Message.ShouldContain("needs a constructor that takes nothing");

    private static string SourceOf(string type)
    {
        string path = Directory.GetFiles(Checkout.At("src"), $"{type}.cs", SearchOption.AllDirectories).Single();
        return File.ReadAllText(path).Split("namespace Lab5;")[1];
    }

    private static TestCaseData Case(string name, string path, string text) =>
        new TestCaseData(path, text).SetArgDisplayNames(name);
}
