using Lab5.Course;
using Lab5.Grading;
using Lab5.Grading.Reports;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Submissions;
using Lab5.Kit;

namespace Lab5.Tests.Diagnoses;

/// <summary>What the sample with the handout's two misprints is told, at each level and in each place.</summary>
public class HintsTests
{
    private const string Tasks = "[tasks.solovay-strassen]\n[tasks.miller-rabin]";

    private static readonly Submission AsPrinted = SubmissionReader.Read(Checkout.At("reference/samples/as-printed"));
    private static readonly Lazy<Report> Full = new(() => AsPrinted.Search());
    private static readonly int Misprint = AsPrinted.LineOf("MillerRabin.cs", "if (j <= s - 1");

    [TestCase("example", 0, 0)]
    [TestCase("mistake", 2, 0)]
    [TestCase("Line", 2, 2)]
    public void Each_level_adds_its_part_and_changes_no_score(string level, int names, int lines)
    {
        var report = AsPrinted.Search($"hints = \"{level}\"\n{Tasks}");
        var examples = report.Tasks.SelectMany(task => task.Checks).Select(check => check.Counterexample);

        report.Rubric.ShouldBe(Graded.Parse(Tasks).Hash);
        report.Tasks.Select(task => task.Score).ShouldBe([3, 6]);
        report.Tasks.Sum(task => task.Diagnoses.Count).ShouldBe(names);
        report.Tasks.Sum(task => task.Suspects.Count).ShouldBe(lines);
        examples.OfType<Counterexample>().ShouldAllBe(example => example.Trace.Count > 0 == lines > 0);
        JsonReport.Write(report).ShouldSatisfyAllConditions(
            json => json.ShouldContain("\"suspects\": ["), json => json.ShouldContain("\"trace\": ["));
    }

    [Test]
    public void An_unknown_level_is_refused_with_the_known_ones() =>
        Should.Throw<InputException>(() => Graded.Parse("hints = \"all\""))
            .Message.ShouldEndWith("no level of hints 'all'. The levels are: example, mistake, line.");

    [Test]
    public void The_rubric_of_a_kit_or_bundle_keeps_the_level()
    {
        var written = RubricText.Write(Graded.Parse("hints = \"example\""), "en", Lab.Syllabus);
        RubricFile.Parse(written, "rubric.toml", Lab.Syllabus).Hints.ShouldBe(Hints.Example);
    }

    [Test]
    public void A_class_is_graded_again_when_the_option_changes()
    {
        using var temp = new TempFolder();
        temp.Copy(Checkout.At("reference/samples/as-printed"), "class/sample-01");
        var rubric = temp.Write("r.toml", "version = 1\nhints = \"example\"\n[tasks.miller-rabin]");

        SavedTask().Diagnoses.ShouldBeEmpty();
        SavedTask("--hints", "line").Suspects.ShouldHaveSingleItem().Line.ShouldBe(Misprint);

        TaskReport SavedTask(params string[] options)
        {
            string[] command = [Shell.Tool, "class", temp.At("class"), "--out", temp.At("out"), "--rubric", rubric];
            Shell.Run(Shell.Command("dotnet", [.. command, .. options]));
            return JsonReport.Read(File.ReadAllText(temp.At("out/results/sample-01.json")), "report").Tasks[0];
        }
    }

    [Test]
    public void The_terminal_shows_each_fault_once_in_at_most_70_lines()
    {
        var lines = TextReport.Write(Full.Value, colour: false).Split('\n');

        lines.Length.ShouldBeLessThanOrEqualTo(70);
        lines.ShouldAllBe(line => line.Length <= 80);
        lines.Count(line => line.Contains(") returned ")).ShouldBe(2);
        lines.ShouldContain("    | if (j <= s - 1 && y != n - 1)");
        lines.ShouldContain(line => line.Contains("Step 1:") && line.EndsWith("n = 17, a = 2"));
    }

    [Test]
    public void Verbose_has_the_counterexample_of_every_failed_check()
    {
        var text = TextReport.WriteVerbose(Full.Value, colour: false);
        var failed = Full.Value.Tasks.SelectMany(task => task.Checks).Where(check => check.Status != Status.Passed);

        failed.ShouldNotBeEmpty();
        failed.ShouldAllBe(check => text.Contains(check.Counterexample.Call.Split(' ', StringSplitOptions.None)[0]));
    }

    [Test]
    public void A_fault_in_shared_code_is_shown_for_the_first_task_alone()
    {
        var text = TextReport.Write(Graded.Core.Edited("Rounds.cs", "round = 0", "round = 1").Search(), colour: false);

        text.Split("This loop stops one step early.").Length.ShouldBe(2);
        text.Split("The same fault as above, at Rounds.cs:").Length.ShouldBe(3);
    }

    [Test]
    public void A_failed_test_ends_with_a_path_that_an_editor_opens()
    {
        var task = Full.Value.Task("miller-rabin");
        var text = TextReport.WriteCheck(Full.Value, task, Full.Value.Check("miller-rabin", "primes"), Checkout.Root);

        text.ShouldEndWith($"\n{Checkout.At("MillerRabin.cs")}:{Misprint}\n");
    }

    [Test]
    public void A_Russian_report_has_the_same_lines()
    {
        var suspect = AsPrinted.Search("[tasks.miller-rabin]", "ru").Tasks[0].Suspects.ShouldHaveSingleItem();

        suspect.Line.ShouldBe(Misprint);
        suspect.Message.ShouldContain("повторяться");
    }

    [Test]
    public void A_report_without_the_keys_opens_with_none()
    {
        var path = Checkout.At("tests/Lab5.Tests/Stored/saved/class/results/sample-01.json");
        var report = JsonReport.Read(File.ReadAllText(path), path);

        report.Tasks[0].Suspects.ShouldBeEmpty();
        report.Check("fermat", "edges").Counterexample.Trace.ShouldBeEmpty();
    }
}
