using Lab5.Grading.Reports;
using Lab5.Grading.Submissions;

namespace Lab5.Tests.Compiling;

[Parallelizable(ParallelScope.All)]
public class IgnoredInterfaceTests
{
    private const string Program = "class Program\n{\n    static bool Fermat(int n) => n == 2;\n}";

    private static readonly Submission Nothing = new("work", []);

    [Test]
    public void Every_text_names_the_interface_and_the_attempt_and_shows_the_class_to_add()
    {
        var report = Nothing.With("Program.cs", Program).Grade();
        var task = report.Task("fermat");
        string[] texts =
        [
            TextReport.Write(report, colour: false),
            TextReport.WriteNextStep(report, colour: false),
            TextReport.WriteCheck(report, task, task.Checks[0]),
        ];
        foreach (string text in texts)
        {
            text.ShouldContain("No class implements IFermatTest");
            text.ShouldContain("Program.cs:3");
            text.ShouldContain("public class MyFermat : IFermatTest");
            text.ShouldNotContain("Solution/");
        }

        report.Tasks.Where(one => one.Advice is not null).ShouldBe([task]);
    }

    [Test]
    public void The_class_that_is_shown_gets_full_marks_once_it_calls_right_code()
    {
        var unfitted = Graded.Core.Edited("Jacobi.cs", " : IJacobiSymbol", "");
        string advice = unfitted.Grade("[tasks.jacobi]").Tasks[0].Advice;
        string fitted = advice.Split("\n\n")[1].Replace("…", "new Lab5.Solution.Jacobi().Compute(a, n)");
        unfitted.With("Fitted.cs", fitted).Grade("[tasks.jacobi]").Score.ShouldBe(25);
    }

    [TestCase("miller-rabin", "lab.cs", "int x = 1;\nbool miller_rabin(int n) => true;")]
    [TestCase("jacobi", "lab.cs", "class A { int Other() => 1000 + 1000;\nint СимволЯкоби() => 1; }")]
    [TestCase("solovay-strassen", "lab.cs", "class A { int F() => 100; }\nclass SoloveyShtrassen { int T() => 1; }")]
    [TestCase("fermat", "lab.cs", "class A { int F() => 1;\nbool IsPrime(int n) => n is 2 or 3; }")]
    [TestCase("fermat", "Ферма.cs", "class A\n{ int F() => 1; int G() => missing; }")]
    public void The_attempt_is_found_by_a_name_in_any_spelling_or_by_size(string task, string path, string text) =>
        Nothing.With(path, text).Grade().Task(task).Advice.ShouldContain($"{path}:2 looks like your attempt");

    [Test]
    public void Two_copies_that_both_ignore_the_interface_are_no_clash_of_classes()
    {
        const string Copy = "class Fermat { bool IsPrime(int n) => n == 2; }";
        var task = Nothing.With("a/Fermat.cs", Copy).With("b/Fermat.cs", Copy.Replace('2', '3')).Grade().Task("fermat");
        task.Checks.ShouldAllBe(check => check.Message == "No class implements IFermatTest.");
        task.Advice.ShouldContain("a/Fermat.cs:1");
    }

    [Test]
    public void A_class_that_implements_another_interface_of_the_same_name_is_the_attempt()
    {
        const string Own = "interface IFermatTest { int F(); }\nclass A : IFermatTest { public int F() => 1; }";
        var work = Graded.Core.Without("Fermat.cs").With("A.cs", Own);
        work.Grade(Graded.FermatAlone).Tasks[0].Advice.ShouldContain("A.cs:2 looks like your attempt");
    }

    [Test]
    public void Beside_an_untouched_stub_the_advice_is_to_fill_the_stub()
    {
        var stubs = Nothing.With("Solution/Fermat.cs", Stubs.Of("Fermat.cs"));
        stubs.Grade().Tasks.ShouldAllBe(task => task.Advice == null);
        stubs.With("Program.cs", Program).Grade().Task("fermat").Advice
            .ShouldMatch("Program.cs:3 looks like .* still the stub in Solution/Fermat.cs");
    }
}
