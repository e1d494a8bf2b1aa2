using Lab5.Course;
using Lab5.Grading;
using Lab5.Grading.Reports;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Submissions;
using Lab5.Python.Launching;
using Lab5.Tests.Isolation;
using static Lab5.Tests.Python.PythonWork;

namespace Lab5.Tests.Python;

[Parallelizable(ParallelScope.All)]
public class LanguageChoiceTests
{
    private const string Both = "[code]\naccept = [\"csharp\", \"python\"]\n[tasks.fermat]";

    [Test]
    public void A_rubric_keeps_its_hash_until_it_accepts_Python()
    {
        HashOf("[code]\naccept = [\"csharp\"]").ShouldBe(HashOf(""));
        new[] { HashOf(""), HashOf(Accept), HashOf("[code]\naccept = [\"Python\", \"csharp\"]") }.ShouldBeUnique();
        Should.Throw<InputException>(() => HashOf("[code]\naccept = [\"julia\"]"))
            .Message.ShouldBe("r.toml:3: 'julia' is unknown. The languages of code are: csharp, python.");

        static string HashOf(string text) => RubricFile.Parse("version = 1\n" + text, "r.toml", Lab.Syllabus).Hash;
    }

    [Test]
    public void Python_that_does_not_count_is_unreadable_and_beside_CSharp_is_not_read()
    {
        using var python = new TempFolder();
        Should.Throw<InputException>(() => SubmissionReader.Read(Core.WriteTo(python))).Message.ShouldContain("--code");

        using var mixed = new TempFolder();
        SubmissionReader.Read(Graded.Core.With("plot.py", Totient).With("broken.ipynb", "{").WriteTo(mixed))
            .Files.ShouldBe(Graded.Core.Files);
    }

    [Test]
    public void Where_both_count_the_one_that_holds_the_work_is_graded()
    {
        Shell.Need("python3");
        var stub = File.ReadAllText(Checkout.At("assignments/Solution/Fermat.cs"));
        var inPython = Core.With("Fermat.cs", stub).Grade(Both);
        (inPython.Score, inPython.Tasks[0].File).ShouldBe((20, "fermat.py"));

        var inCSharp = Graded.Core.With("plot.py", "def draw(n):\n    return n").Grade(Both);
        JsonReport.Write(inCSharp).ShouldBe(JsonReport.Write(Graded.Core.Grade(Both)));
    }

    [Test]
    public void Work_in_both_languages_gets_no_score()
    {
        Shell.Need("python3");
        Should.Throw<InputException>(() => Graded.Core.With("fermat.py", Core.Text("fermat.py")).Grade(Both))
            .Message.ShouldContain("holds work in both C# and Python");
    }

    [Test]
    public void Without_Python_there_is_advice_and_no_score()
    {
        using var folder = new TempFolder();
        var start = Samples.WithoutSandbox("grade", Core.WriteTo(folder), "--code", "python");
        start.Environment.Remove(Interpreter.Variable);
        var ran = Shell.Run(start);
        (ran.ExitCode, ran.Output).ShouldBe((3, ""));
        ran.Errors.ReplaceLineEndings(" ").ShouldContain("apt install python3");
    }

    [Test]
    public void A_class_may_mix_the_languages_and_is_graded_again_when_more_count()
    {
        Shell.Need("python3");
        using var folder = new TempFolder();
        var python = Core.Text("rounds.py") + Core.Text("fermat.py");
        folder.Write("class/a.cs", Graded.Core.Text("Fermat.cs").Replace("Rounds.Run(this, n, rounds, random)", "0"));
        folder.Write("class/b.py", python);
        folder.Write("class/c/lab.ipynb", Notebook(python));
        var rubric = folder.Write("r.toml", "version = 1\n[tasks.fermat]");

        Scores().ShouldBe([12, null, null]);
        Scores("--code", "csharp,python").ShouldBe([12, 20, 20]);

        IEnumerable<int?> Scores(params string[] more)
        {
            var ran = Shell.Lab5(["class", folder.At("class"), "--out", folder.At("out"), "--rubric", rubric, .. more]);
            var rows = File.ReadAllLines(folder.At("out/grades.csv")).Select(row => row.Split(',')).ToArray();
            int column = Array.IndexOf(rows[0], "score");
            column.ShouldBePositive(ran.ToString());
            return rows[1..].Select(row => int.TryParse(row[column], out int score) ? score : (int?)null);
        }
    }
}
