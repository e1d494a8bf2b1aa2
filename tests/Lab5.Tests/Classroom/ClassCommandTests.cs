using System.Diagnostics;
using Lab5.Grading.Reports;

namespace Lab5.Tests.Classroom;

/// <summary>The real tool on the sample class.</summary>
public class ClassCommandTests
{
    private TempFolder temp;
    private string quick;
    private Ran whole;

    /// <summary>The looping sample spends its whole time limit, so only one test takes it in.</summary>
    [OneTimeSetUp]
    public void GradeOnce()
    {
        temp = new TempFolder();
        quick = temp.Copy(Checkout.At("reference/samples/class"), "class");
        Directory.Delete(temp.At("class/sample-08"), recursive: true);
        whole = Shell.Lab5("class", quick, "--out", temp.At("whole"));
        whole.ExitCode.ShouldBe(0, whole.ToString());
    }

    [OneTimeTearDown]
    public void End() => temp.Dispose();

    [TestCase("sample-01")]
    [TestCase("Образец-2")]
    [TestCase("sample-03", "miller-rabin")]
    [TestCase("sample-04", "solovay-strassen", "miller-rabin")]
    [TestCase("sample-05", "jacobi", "miller-rabin")]
    [TestCase("sample-06", "solovay-strassen")]
    [TestCase("sample-07", "fermat", "solovay-strassen", "miller-rabin")]
    [TestCase("sample-09", "miller-rabin")]
    public void A_sample_loses_the_tasks_that_its_first_line_says(string key, params string[] lost) =>
        ReportOf("whole", key).Tasks.Where(task => task.Score < task.MaxScore).Select(task => task.Id).ShouldBe(lost);

    [Test]
    public void Unreadable_samples_have_no_score_and_the_public_exam_is_named_once()
    {
        IEnumerable<string[]> unscored = ClassTest.Csv(temp.At("whole/grades.csv")).Where(row => row[2] == "");
        unscored.Select(row => row[0]).ShouldBe(["sample-11", "sample-12"]);
        (whole.Output + whole.Errors).Split("public exam").Length.ShouldBe(2);
        whole.Errors.ShouldNotContain("█");
    }

    [Test]
    public void A_killed_run_goes_on_to_the_same_files()
    {
        string samples = Checkout.At("reference/samples/class");
        string[] arguments = ["class", samples, "--out", temp.At("killed"), "--jobs", "1"];
        using (var run = Process.Start(Shell.Command("dotnet", [Shell.Tool, .. arguments])))
        {
            while (!File.Exists(temp.At("killed/results/sample-05.stamp")) && !run.WaitForExit(5))
            {
            }

            run.Kill(entireProcessTree: true);
            run.WaitForExit();
        }

        File.Exists(temp.At("killed/grades.csv")).ShouldBeFalse();
        string said = Shell.Lab5(arguments[..^2]).Output;
        said.ShouldMatch(@"^12 submissions: [1-6] graded, [4-9] unchanged, 2 with no score\.");
        ReportOf("killed", "sample-08").FailedTasks().ShouldBe(["jacobi"]);

        Shell.Lab5("class", quick, "--out", temp.At("killed")).Output.ShouldStartWith("11 submissions: 0 graded");
        ClassTest.FilesOf(temp.At("killed")).ShouldBe(ClassTest.FilesOf(temp.At("whole")));
    }

    [Test]
    public void Shards_under_GNU_parallel_merge_into_the_same_files()
    {
        string[] shard = ["class", quick, "--jobs", "1", "--shard", "{}/2", "--out", temp.At("shard-{}")];
        string[] arguments = ["--quote", "dotnet", Shell.Tool, .. shard, ":::", "1", "2"];
        ProcessStartInfo start = Shell.Command(Shell.Need("parallel"), arguments);
        start.Environment["PARALLEL_HOME"] = temp.Root;
        Ran ran = Shell.Run(start);
        ran.ExitCode.ShouldBe(0, ran.ToString());

        Shell.Lab5("merge", temp.At("shard-2"), "--out", temp.At("merged"))
            .ShouldBe(new Ran(2, "", $"lab5: A shard is missing: 1/2.{Environment.NewLine}"));
        Shell.Lab5("merge", temp.At("shard-2"), temp.At("shard-1"), "--out", temp.At("merged")).ExitCode.ShouldBe(0);
        ClassTest.FilesOf(temp.At("merged")).ShouldBe(ClassTest.FilesOf(temp.At("whole")));
    }

    [Test]
    public void Late_days_and_adjustments_change_the_finals_and_grade_nobody_again()
    {
        string results = temp.Copy(temp.At("whole"), "adjusted");
        string rubric = temp.Write("late.toml", "version = 1\n[late]\npercent-per-day = 12.5\n");
        string adjustments = temp.Write("a.csv", "student;add;days-late\r\nsample-01;1,5;2\r\n");
        string[] options = ["--out", results, "--adjustments", adjustments, "--due", "2026-12-13 23:59"];

        string said = Shell.Lab5(["class", quick, "--rubric", rubric, .. options]).Output;
        said.ShouldStartWith("11 submissions: 0 graded");
        said.ShouldContain("sample-01: 100 → 76.5 (rubric, adjustment)");
        Shell.Lab5(["merge", results, .. options]).Output.ShouldContain("No final score changed");
    }

    private Report ReportOf(string folder, string key) =>
        JsonReport.Read(File.ReadAllText(temp.At($"{folder}/results/{key}.json")), key);
}
