using Lab5.Authoring;
using Lab5.Course;
using Lab5.Grading;
using Lab5.Grading.Exams;
using Lab5.Grading.Language;
using Lab5.Grading.Rubrics;

namespace Lab5.Tests.Course;

/// <summary>The real audit runs in CI. These show that it can fail, and that a mistake is one file.</summary>
public class AuditTests
{
    private const string Mistake = """
        [message]
        en = "Off by two."

        [[specimen]]
        replace = "ModPow(a, n - 1, n)"
        with = "ModPow(a, n - 3, n)"
        """;

    [Test]
    public void The_public_exam_asks_what_the_course_asks_and_holds_what_the_reference_answers()
    {
        var reference = ReferenceFolder.Open(Checkout.At("reference"), Lab.Syllabus);
        foreach (var task in Lab.Syllabus.Tasks)
        {
            var held = Lab.PublicExam.For(task);
            var fresh = ExamMaker.AskReference(Exam.PublicSeed, task, reference, Graded.Room);
            var mistakes = reference.Mistakes.Where(mistake => mistake.Tasks.Contains(task));

            fresh.Checks.SelectMany(check => check.Questions)
                .ShouldBe(held.Checks.SelectMany(check => check.Questions), task.Id);
            held.Mistakes.Select(known => (known.Id, known.Messages["en"]))
                .ShouldBe(mistakes.Select(mistake => (mistake.Id, mistake.Messages["en"])));
        }
    }

    [Test]
    public void One_new_file_adds_a_mistake_and_the_exam_keeps_none_of_its_code()
    {
        using var folder = new TempFolder();
        folder.Copy(Checkout.At("reference/solution"), "reference/solution");
        folder.Write("reference/mistakes/fermat/off-by-two.toml", Mistake);
        var reference = ReferenceFolder.Open(folder.At("reference"), Lab.Syllabus);
        var exam = ExamMaker.Make("s", [Lab.Syllabus.Core[0]], reference, Graded.Room);
        var alike = Graded.Core.Edited("Fermat.cs", "ModPow(a, n - 1, n)", "ModPow(a * a, (n - 3) / 2, n)");

        ExamFile.Write(exam).ShouldNotContain("ModPow");
        alike.Grade(Graded.FermatAlone, exam).Tasks[0].Diagnoses.ShouldHaveSingleItem()
            .ShouldBe(new("fermat/off-by-two", "Off by two.", "small-numbers"));
    }

    [Test]
    public void The_audit_finds_a_wrong_variant_an_unnamed_mistake_a_solved_stub_and_stale_files()
    {
        using var folder = new TempFolder();
        folder.Copy(Checkout.At("reference/solution"), "reference/solution");
        folder.Copy(Checkout.At("reference/solution"), "assignments/Solution");
        folder.Write("reference/mistakes/fermat/off-by-two.toml", Mistake);
        var wrong = Graded.Core.Edited("Fermat.cs", "r == 1", "r <= 1");
        folder.Write("reference/variants/wrong/Fermat.cs", wrong.Text("Fermat.cs"));
        var grader = new Grader(Lab.PublicExam, Rubric.Of([Lab.Syllabus.Core[0]]), Words.In("en"), Graded.Room);

        var findings = new Audit(grader, ReferenceFolder.Open(folder.At("reference"), Lab.Syllabus)).Run(Graded.Room);

        var failed = findings.ToLookup(finding => finding.Faults.Count > 0, finding => finding.Subject);
        failed[false].ShouldBe(["solution"]);
        failed[true].ShouldBe(
            ["variants/wrong", "the stubs", "fermat/off-by-two #1", "the public exam", "the snapshots"]);
    }

    [TestCase("Wrong.", "rest < 1", false)]
    [TestCase("Wrong.", "rest > 3", true)]
    [TestCase("Reworded.", "rest < 1", true)]
    public void An_exam_is_stale_just_when_a_mistake_has_changed_since(string message, string edit, bool isStale)
    {
        using var folder = new TempFolder();
        folder.Copy(Checkout.At("reference/solution"), "solution");
        var task = Lab.Syllabus.Find("totient");
        var exam = ExamMaker.Make("s", [task], ReferenceWith("Wrong.", "rest < 1"), Graded.Room);
        var grader = new Grader(exam, Rubric.Of([task]), Words.In("en"), Graded.Room);

        var findings = new Audit(grader, ReferenceWith(message, edit)).Run(Graded.Room);

        findings.Single(finding => finding.Subject == "the exam").Faults.Count.ShouldBe(isStale ? 1 : 0);

        ReferenceFolder ReferenceWith(string text, string condition)
        {
            folder.Write("mistakes/totient/last-prime.toml", $"""
                message.en = "{text}"
                [[specimen]]
                replace = "rest > 1"
                with = "{condition}"
                """);
            return ReferenceFolder.Open(folder.Root, Lab.Syllabus);
        }
    }

    [Test]
    public void A_mistake_is_excused_only_if_a_check_that_the_rubric_turned_off_would_have_caught_it()
    {
        using var folder = new TempFolder();
        folder.Copy(Checkout.At("reference/solution"), "solution");
        folder.Write("mistakes/fermat/on-two.toml", Specimen("if (n == 2) return Verdict.Composite;"));
        folder.Write("mistakes/fermat/unseen.toml", Specimen("if (n == 1_000_000_000_000_037) return default;"));
        var rubric = RubricFile.Parse("version = 1\n[tasks.fermat]\nedges = 0", "rubric.toml", Lab.Syllabus);
        var reference = ReferenceFolder.Open(folder.Root, Lab.Syllabus);
        var grader = new Grader(Lab.PublicExam, rubric, Words.In("en"), Graded.Room);

        var findings = reference.Mistakes.Select(mistake => SpecimenAudit.Of(mistake, mistake.Specimens[0], grader));

        var table = AuditTable.Write([.. findings], colour: false);
        table.ShouldMatch(@"MISSED +fermat/on-two #1.*\n.*the rubric gives no points for edges");
        table.ShouldMatch(@"FAILED +fermat/unseen #1.*\n.*it keeps full marks in fermat\.");
        AuditTable.Write([findings.First()], colour: false).ShouldContain("0 of 1 rows hold");

        static string Specimen(string first) => $$"""
            message.en = "Wrong."
            [[specimen]]
            file = "Rounds.cs"
            replace = "ArgumentOutOfRangeException.ThrowIfLessThan(n, 2);"
            with = "ArgumentOutOfRangeException.ThrowIfLessThan(n, 2); {{first}}"
            """;
    }

    [Test]
    public void An_audit_with_no_mistakes_or_variants_says_what_it_did_not_prove()
    {
        using var folder = new TempFolder();
        folder.Copy(Checkout.At("reference/solution"), "reference/solution");
        folder.Write("rubric.toml", "version = 1\n[tasks.totient]");
        string[] options = ["--reference", folder.At("reference"), "--rubric", folder.At("rubric.toml")];
        Shell.Lab5(["exam", "--seed", "s", "--out", folder.At("s.json"), .. options]).ExitCode.ShouldBe(0);

        var output = Shell.Lab5(["audit", "--exam", folder.At("s.json"), .. options]).Output;

        output.ShouldContain("Not proved: that wrong code loses points in totient.");
        output.ShouldContain("Not proved: that other right code passes totient.");
        output.ShouldNotContain("passed");
    }

    [Test]
    public void An_audit_says_that_it_left_out_a_variant_which_names_no_interface()
    {
        using var folder = new TempFolder();
        folder.Copy(Checkout.At("reference/solution"), "solution");
        folder.Write("variants/misspelt/Mine.cs", "class Mine : IFermaTest { }");
        folder.Write("variants/not-counted/Totient.cs", Graded.Reference.Text("Totient.cs"));
        var grader = new Grader(Lab.PublicExam, Graded.Parse(Graded.FermatAlone), Words.In("en"), Graded.Room);

        var notProved = new Audit(grader, ReferenceFolder.Open(folder.Root, Lab.Syllabus)).NotProved();

        notProved.Where(line => line.Contains("variants/")).ShouldHaveSingleItem().ShouldContain("variants/misspelt");
    }

    [Test]
    public void A_specimen_is_graded_on_every_task_that_reaches_its_file()
    {
        using var folder = new TempFolder();
        folder.Copy(Checkout.At("reference/solution"), "solution");
        var calling = Graded.Reference.Edited("LegendreSymbol.cs", "BigInteger.ModPow", "Between.Power");
        folder.Write("solution/LegendreSymbol.cs", calling.Text("LegendreSymbol.cs"));
        folder.Write("solution/Between.cs", """
            class Between
            {
                public static BigInteger Power(BigInteger a, BigInteger e, BigInteger n) =>
                    new Lab5.Solution.ModularPower().Compute(a, e, n);
            }
            """);
        const string Late = "mistakes/modular-power/squares-too-late.toml";
        folder.Write(Late, File.ReadAllText(Checkout.At($"reference/{Late}")));
        var rubric = Rubric.Of(new[] { "modular-power", "totient", "legendre" }.Select(Lab.Syllabus.Find));
        var grader = new Grader(Lab.PublicExam, rubric, Words.In("en"), Graded.Room);

        var findings = new Audit(grader, ReferenceFolder.Open(folder.Root, Lab.Syllabus)).Run(Graded.Room);

        var specimen = findings.Single(finding => finding.Subject == "modular-power/squares-too-late #1");
        specimen.Result.ShouldEndWith("/20");
        specimen.Faults.ShouldHaveSingleItem().ShouldStartWith("legendre loses points");
    }

    [TestCase("n - 1, n)\"", "n - 7, n)\"", "off.toml:5: this text must occur exactly once in Fermat.cs")]
    [TestCase("[message]", "sign = \"none\"\n[message]", "off.toml:1: no part of the task has a sign 'none'")]
    [TestCase("Off by two.", " ", "off.toml:2: the message 'en' is empty")]
    [TestCase("en =", "ru =", "off.toml:1: 'en' is missing")]
    public void A_wrong_file_of_a_mistake_is_refused_with_its_line(string old, string wrong, string message)
    {
        using var folder = new TempFolder();
        folder.Copy(Checkout.At("reference/solution"), "solution");
        folder.Write("mistakes/fermat/off.toml", Mistake.Replace(old, wrong, StringComparison.Ordinal));
        Should.Throw<InputException>(() => ReferenceFolder.Open(folder.Root, Lab.Syllabus))
            .Message.ShouldContain(message);
    }
}
