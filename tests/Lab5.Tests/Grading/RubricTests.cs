using Lab5.Course;
using Lab5.Grading;
using Lab5.Grading.Reports;
using Lab5.Grading.Rubrics;

namespace Lab5.Tests.Grading;

public class RubricTests
{
    [Test]
    public void The_commented_rubric_of_the_docs_is_the_core_rubric()
    {
        string hash = Rubric.Named(Checkout.At("docs/rubric.toml"), Lab.Syllabus).Hash;
        hash.ShouldBe(Rubric.Named("core", Lab.Syllabus).Hash);
        hash.ShouldNotBe(Rubric.Named("full", Lab.Syllabus).Hash);
    }

    [Test]
    public void A_stray_byte_in_a_comment_does_no_harm()
    {
        using var folder = new TempFolder();
        var file = folder.Write("r.toml", [.. "# Весна "u8, 0xE9, .. "\nversion = 1\n[tasks.fermat]\nedges = 7"u8]);
        Rubric.Named(file, Lab.Syllabus).Tasks.ShouldHaveSingleItem().Points["edges"].ShouldBe(7);
    }

    [TestCase("[tasks.fermat]", "r.toml:1: a rubric begins with the line: version = 1")]
    [TestCase("version = 2\nnovelty = 1", "r.toml:1: this rubric has format version 2")]
    [TestCase("version = 1\n\n[limit]", "r.toml:3: unknown key 'limit'")]
    [TestCase("version = 1\n[tasks.fermat]\n[tasks.ferma]", "r.toml:3: there is no task 'ferma'")]
    [TestCase("version = 1\n[tasks.fermat]\nedge = 2", "r.toml:3: unknown key 'edge'")]
    [TestCase("version = 1\n[tasks.fermat]\n#\nedges = -2", "r.toml:4: 'edges' must be from 0 to 10000, not -2")]
    [TestCase("version = 1\n[tasks.fermat]\nedges = 1.5", "r.toml:3: 'edges' must be a whole number")]
    [TestCase("version = 1\n[tasks.fermat]\nedges = 1\nEdges = 2", "r.toml:4: 'Edges' is already set on line 3")]
    [TestCase("version = 1\n[limits]\nseconds-per-call = nan", "r.toml:3: 'seconds-per-call' must be from")]
    [TestCase("version = 1\n[limits]\nseconds-per-call = 0,5", "r.toml:3: this is not TOML")]
    [TestCase(
        "version = 1\n[code]\nforbid = [\n\"System.Linq\",\n\"BigInteger.ModPow\"]",
        "r.toml:5: 'BigInteger.ModPow' is no namespace, type or member")]
    [TestCase("version = 1\nlanguage = \"xx\"", "r.toml:2: there is no language 'xx'")]
    [TestCase("version = 1\ntasks = 3", "r.toml:2: 'tasks' must be a table")]
    [TestCase("version = 1\n[tasks]", "r.toml:2: no task has any points")]
    public void A_wrong_rubric_is_refused_with_its_line(string text, string message) =>
        Should.Throw<InputException>(() => RubricFile.Parse(text, "r.toml", Lab.Syllabus))
            .Message.ShouldStartWith(message);

    [Test]
    public void A_rubric_picks_tasks_and_points_and_a_check_of_no_points_is_not_reported()
    {
        var wrongAtEdges = Graded.Core.Edited("Rounds.cs", "n <= 3", "n == 3");
        wrongAtEdges.Grade(Graded.FermatAlone).Failed().ShouldBe(["fermat/edges"]);
        var report = wrongAtEdges.Grade("[Tasks.Fermat]\nEdges = 0\nrounds = 10");
        (report.Score, report.MaxScore).ShouldBe((24, 24));
        report.Tasks.ShouldHaveSingleItem().Status.ShouldBe(Status.Passed);
        report.Tasks[0].Diagnoses.ShouldBeEmpty();
    }

    [Test]
    public void A_rubric_forbids_more_for_one_task_or_for_all()
    {
        const string Forbid = "forbid = [\"System.Numerics.BigInteger.ModPow\"]";
        var report = Graded.Core.Grade($"[tasks.fermat]\n{Forbid}\n[tasks.miller-rabin]");
        report.FailedTasks().ShouldBe(["fermat"]);
        var call = new Location("Fermat.cs", Graded.Core.LineOf("Fermat.cs", "ModPow"));
        report.Check("fermat", "primes").Location.ShouldBe(call);

        Graded.Core.Grade($"[code]\n{Forbid}\n[tasks.fermat]\nallow = [\"System.Numerics\"]\n[tasks.miller-rabin]")
            .FailedTasks().ShouldBe(["miller-rabin"]);
    }

    [Test]
    public void A_rubric_allows_more()
    {
        var work = Graded.Core.Edited("Fermat.cs", "// Step 2.", "_ = Environment.ProcessId;");
        work.Grade(Graded.FermatAlone).Check("fermat", "primes").Status.ShouldBe(Status.Forbidden);
        work.Grade("[code]\nallow = [\"System.Environment.ProcessId\"]\n[tasks.fermat]").Failed().ShouldBeEmpty();
    }
}
