using System.Text.RegularExpressions;
using Lab5.Course;
using Lab5.Grading.Language;
using Lab5.Grading.Rubrics;
using Lab5.Python.Handouts;

namespace Lab5.Tests.Python;

[Parallelizable(ParallelScope.All)]
public class PythonKitTests
{
    private const string OfCSharp =
        @"C#|BigInteger|Exception|dotnet|\.cs\b|`(null|true|false|long|double|Composite|ProbablyPrime)`|Between|<!--"
        + @"|\bI[A-Z][a-z]+[A-Z]|IReadOnly";

    [Test]
    public void Pytest_is_red_on_the_stubs_shows_a_failure_and_is_green_on_right_work()
    {
        using var folder = new TempFolder();
        Shell.Lab5("kit", "--code", "python", "--out", folder.At("kit")).ExitCode.ShouldBe(0);
        int checks = Lab.Syllabus.Core.Sum(task => task.Checks.Count);
        var red = Pytest(folder);
        red.Output.ShouldContain($"{checks} failed");
        red.Output.ShouldContain("open solution/fermat.py and write fermat_test_with_base");

        Write(PythonWork.Core.Edited("miller_rabin.py", "while j", "if j"));
        var wrong = Pytest(folder, "-k", "test_miller_rabin");
        wrong.Output.ShouldContain("miller_rabin_test_with_base(17, 2) returned False, but 17 is prime.");
        wrong.Output.ShouldContain("solution/miller_rabin.py:23: This step runs at most once");

        Write(PythonWork.Core);
        File.AppendAllText(folder.At("kit/rubric.toml"), "\n[tasks.totient]\n");
        Pytest(folder, "-k", "not test_totient").Output.ShouldMatch($@"= {checks} passed, \d+ deselected");
        File.ReadAllText(folder.At("kit/solution/totient.py")).ShouldContain("def totient(n: int) -> int:");

        // The kit is handed in whole, with its tests and the tool's own Python.
        Shell.Lab5("grade", folder.At("kit"), "--code", "csharp,python").Output.ShouldStartWith("Score 100/100");

        void Write(Lab5.Grading.Submissions.Submission work) =>
            work.Files.ToList().ForEach(file => folder.Write($"kit/solution/{file.Path}", file.Text));
    }

    [Test]
    public void Sheets_and_stubs_hold_no_word_of_CSharp([Values("en", "ru")] string language)
    {
        foreach (var counted in Rubric.Of(Lab.Syllabus.Tasks).Tasks)
        {
            var sheet = PythonSheet.Write(counted, Lab.PublicExam.For(counted.Task), Words.In(language));
            var stub = PythonStub.Of(counted.Task, Words.In(language), Lab.Syllabus.Tasks);

            Regex.Matches(sheet + stub.Text, $".*({OfCSharp}).*").Select(line => line.Value).ShouldBeEmpty();
            sheet.ShouldContain($"`{stub.Path}`");
        }
    }

    [Test]
    public void The_stubs_pass_the_linter_and_the_type_checker()
    {
        using var folder = new TempFolder();
        foreach (var task in Lab.Syllabus.Tasks)
        {
            var stub = PythonStub.Of(task, Words.In("en"), Lab.Syllabus.Tasks);
            folder.Write(stub.Path, stub.Text);
        }

        foreach (var program in new[] { "flake8", "mypy" })
        {
            var ran = Shell.Run(Shell.Command(Shell.Need(program), folder.At("solution")));
            ran.ExitCode.ShouldBe(0, ran.ToString());
        }
    }

    [Test]
    public void A_bundle_carries_the_languages_and_the_worker()
    {
        Shell.Need("python3");
        using var folder = new TempFolder();
        Shell.Lab5("bundle", "gitlab", "--code", "csharp,python", "--out", folder.At("bundle")).ExitCode.ShouldBe(0);

        string[] grade = ["grade", "reference/python/solution", "--rubric", folder.At("bundle/rubric.toml")];
        Shell.Run(Shell.Command("dotnet", [folder.At("bundle/tool/lab5.dll"), .. grade]))
            .Output.ShouldStartWith("Score 100/100");
    }

    private static Ran Pytest(TempFolder folder, params string[] arguments)
    {
        var start = Shell.Command(Shell.Need("pytest"), arguments);
        start.WorkingDirectory = folder.At("kit");
        return Shell.Run(start);
    }
}
