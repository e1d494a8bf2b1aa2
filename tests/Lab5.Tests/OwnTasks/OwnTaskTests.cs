using System.Text;
using Lab5.Grading.Reports;
using Lab5.Tests.Shipping;

namespace Lab5.Tests.OwnTasks;

[Parallelizable(ParallelScope.All)]
public class OwnTaskTests
{
    private const string ShortRowLost = """
        class Mine : ITransposition
        {
            public string Encrypt(string text, int columns)
            {
                if (columns < 1) throw new ArgumentException("No columns.");
                var rows = text.Chunk(columns).Where(row => row.Length == columns).ToList();
                return string.Concat(Enumerable.Range(0, columns).SelectMany(i => rows.Select(row => row[i])));
            }
        }
        """;

    [Test]
    public void A_new_task_audits_with_nothing_left_unproved()
    {
        using var folder = new TempFolder();
        Shell.Lab5("new", "digit-sum", "--out", folder.At("my task")).ExitCode.ShouldBe(0);

        var audit = Shell.Lab5("audit", "--rubric", folder.At("my task/rubric.toml"));

        audit.Output.ShouldContain("digit-sum/first-digit-lost #1", customMessage: audit.ToString());
        audit.Output.ShouldContain("The audit passed");
        Shell.Lab5("explain", "digit-sum", "221", "--rubric", folder.At("my task/rubric.toml"))
            .Output.ShouldContain("2 + 2 + 1 = 5");
    }

    [TestCase("Square_Root", "cannot be a task's id")]
    [TestCase("totient", "is built in")]
    [TestCase("random-source", "IRandomSource is built in")]
    public void An_id_that_cannot_work_is_refused(string id, string cause)
    {
        using var folder = new TempFolder();
        var ran = Shell.Lab5("new", id, "--out", folder.Root);
        ran.ExitCode.ShouldBe(2);
        ran.Errors.ShouldContain(cause);
        Directory.GetFileSystemEntries(folder.Root).ShouldBeEmpty();
    }

    [Test]
    public void A_task_written_for_the_first_release_works_in_a_folder_unchanged()
    {
        using var task = new OwnTask("tests/Lab5.Tests/Stored/saved/square-root", "square-root");

        var audit = task.Lab5("audit");

        audit.ExitCode.ShouldBe(0, audit.ToString());
        audit.Output.ShouldMatch(@"ok +square-root/one-too-many #1 +0/10");
        audit.Output.ShouldContain("Not proved: that other right code passes square-root");
        task.Lab5("explain", "square-root", "15").Output.ShouldContain("3² ≤ 15 < 4²");
    }

    [Test]
    public void A_class_is_graded_on_a_private_exam_and_the_mistake_is_named()
    {
        using var task = OwnTask.Transposition();
        task.Folder.Write("class/sample-01/Work.cs", task.Read("transposition/reference/Transposition.cs"));
        task.Folder.Write("class/sample-02/Work.cs", ShortRowLost);
        task.Lab5("exam", "--seed", "a phrase", "--out", "private.exam.json").ExitCode.ShouldBe(0);

        // The machine that grades needs the exam, and not the reference.
        Directory.Delete(task.Folder.At("transposition/reference"), recursive: true);
        var ran = task.Lab5("class", "class", "--out", "results", "--exam", "private.exam.json");

        ran.ExitCode.ShouldBe(0, ran.ToString());
        ReportOf("sample-01").Score.ShouldBe(10);
        var wrong = ReportOf("sample-02");
        wrong.Tasks[0].Diagnoses.ShouldHaveSingleItem().Id.ShouldBe("transposition/short-row-lost");
        var example = wrong.Check("transposition", "worked-examples").Counterexample;
        (example.Call, example.Expected).ShouldBe(("Encrypt(\"ATTACK AT DAWN\", 4)", "\"ACTWTK NT DAAA\""));
        task.Lab5("grade", "class/sample-01").Errors.ShouldContain("has its reference");

        Report ReportOf(string student) => JsonReport.Read(task.Read($"results/results/{student}.json"), student);
    }

    [Test]
    [Category("Shipping")]
    public void Its_kit_goes_from_red_to_green_without_the_folder_and_holds_nothing_secret()
    {
        using var task = OwnTask.Transposition();
        var solution = task.Read("transposition/reference/Transposition.cs");
        task.Lab5("kit", "--out", "kit").ExitCode.ShouldBe(0);
        task.Lab5("bundle", "github", "--out", "bundle").ExitCode.ShouldBe(0);
        Directory.Delete(task.Folder.At("transposition"), recursive: true);

        var handedOut = Directory.GetFiles(task.Folder.Root, "*", SearchOption.AllDirectories);
        handedOut.Where(file => Latin(file).Contains("place += columns") || Latin(file).Contains("* columns"))
            .ShouldBeEmpty();
        task.Read("kit/sheets/transposition.md").ShouldContain("| `Encrypt(\"ABCDEF\", 2)` | `\"ACEBDF\"` |");
        task.Read("kit/Solution/Transposition.cs").ShouldContain("// The text written in rows of this many columns");
        DotnetTest().Output.ShouldMatch(@"Failed: +5, Passed: +0");

        task.Folder.Write("kit/Solution/Transposition.cs", solution);
        DotnetTest().Output.ShouldMatch(@"Failed: +0, Passed: +5");
        string[] grade = ["tool/lab5.dll", "grade", "../kit", "--rubric", "rubric.toml", "--exam", "exam.json"];
        Shell.Command("dotnet", grade).In(task.Folder.At("bundle")).Succeeds().Output.ShouldStartWith("Score 10/10");

        Ran DotnetTest() => Shell.Run(Shell.Command("dotnet", "test").In(task.Folder.At("kit")));

        static string Latin(string file) => Encoding.Latin1.GetString(File.ReadAllBytes(file)).Replace("\0", "");
    }

    [Test]
    public void A_changed_folder_is_compiled_again_and_gives_another_rubric_hash()
    {
        using var task = OwnTask.Transposition();
        task.Folder.Write("work/Work.cs", task.Read("transposition/reference/Transposition.cs"));
        var before = Grade();

        task.Edit("transposition/TranspositionTask.cs", "Encrypt(\"\", 3)", "Encrypt(\"\", 4)");

        Grade().Rubric.ShouldNotBe(before.Rubric);
        Directory.GetDirectories(task.Folder.At("transposition/obj")).ShouldHaveSingleItem();

        Report Grade() => JsonReport.Read(task.Lab5("grade", "work", "--format", "json").Output, "the output");
    }
}
