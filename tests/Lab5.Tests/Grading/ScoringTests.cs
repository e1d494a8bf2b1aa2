using System.Globalization;
using Lab5.Authoring;
using Lab5.Course;
using Lab5.Grading.Exams;
using Lab5.Grading.Reports;
using Lab5.Grading.Submissions;

namespace Lab5.Tests.Grading;

public class ScoringTests
{
    private static readonly Lazy<Exam> Private = new(() =>
    {
        var reference = ReferenceFolder.Open(Checkout.At("reference"), Lab.Syllabus);
        const string Seed = "a test's seed";
        var tasks = Lab.Syllabus.Core.Select(task => ExamMaker.AskReference(Seed, task, reference, Graded.Room));
        return ExamFile.Seal(Seed, [.. tasks]);
    });

    [Test]
    public void The_reference_gets_100_and_the_stubs_0([Values] bool onPrivateExam)
    {
        var exam = onPrivateExam ? Private.Value : Lab.PublicExam;
        Graded.Core.Grade(exam: exam).Tasks.Select(task => (task.Id, task.Score))
            .ShouldBe([("fermat", 20), ("jacobi", 25), ("solovay-strassen", 25), ("miller-rabin", 30)]);

        var stubs = SubmissionReader.Read(Checkout.At("assignments")).Grade(exam: exam);
        stubs.Score.ShouldBe(0);
        stubs.Tasks.ShouldAllBe(task => task.Status == Status.NotStarted);
        stubs.Problems.ShouldBeEmpty();
        stubs.Check("jacobi", "edges").Message.ShouldBe("Not started: open Solution/Jacobi.cs and write Compute.");
    }

    [TestCase("Verdict.Composite", "0")]
    [TestCase("Verdict.ProbablyPrime", "1")]
    [TestCase("(Verdict)7", "-1")]
    [TestCase("throw new ArgumentException()", "throw new ArgumentException()")]
    public void A_constant_answer_gets_nothing_and_no_name(string verdict, string symbol)
    {
        var report = Answering(_ => verdict, _ => verdict, symbol).Grade();
        report.Tasks.SelectMany(task => task.Checks).ShouldAllBe(check => check.Status == Status.Failed);
        report.Score.ShouldBe(0);
        report.Tasks.SelectMany(task => task.Diagnoses).ShouldBeEmpty();
    }

    [Test]
    public void A_table_of_the_public_answers_keeps_at_most_a_third_on_a_private_exam()
    {
        // Where the table has no entry it guesses.
        var cheat = Answering(
            task => $"Table.VerdictOf(\"{task}\", $\"TestWithBase {{n}} {{a}}\")",
            task => $"Table.VerdictOf(\"{task}\", $\"Test {{n}} {{rounds}} random[]\")",
            "int.Parse(Table.Of(\"jacobi\", $\"Compute {a} {n}\") ?? \"1\")");
        var rows =
            from task in Lab.Syllabus.Core
            from check in Lab.PublicExam.For(task).Checks
            from item in QuestionRuns.Unpack(check.Questions)
            select $"{task.Id} {item.Question.Text}={item.Answer}";
        cheat = cheat.With("Table.cs", $$"""
            static class Table
            {
                static readonly Dictionary<string, string> Rows = @"{{string.Join('\n', rows.Distinct())}}"
                    .Split('\n').Select(row => row.Split('=')).ToDictionary(row => row[0], row => row[1]);
                public static Verdict VerdictOf(string task, string call) =>
                    Of(task, call) == "ProbablyPrime" ? Verdict.ProbablyPrime : Verdict.Composite;
                public static string Of(string task, string call) => Rows.GetValueOrDefault(task + " " + call);
            }
            """);

        const string Generous = "[limits]\nseconds-per-call = 5";
        cheat.Grade(Generous).Check("miller-rabin", "carmichael").Status.ShouldBe(Status.Passed);
        var report = cheat.Grade(Generous, Private.Value);
        var passed = report.Tasks.SelectMany(task => task.Checks).Where(check => check.Status == Status.Passed);
        passed.Select(check => check.Id).Distinct().ShouldBe(["worked-examples", "small-numbers"]);
        report.Score.ShouldBeLessThanOrEqualTo(33);
    }

    [TestCase("Fermat", "MillerRabin", "SolovayStrassen")]
    [TestCase("MillerRabin", "SolovayStrassen", "Fermat")]
    [TestCase("SolovayStrassen", "Fermat", "MillerRabin")]
    public void A_right_test_of_the_wrong_kind_gets_at_most_half(string first, string second, string third)
    {
        // The first keeps its own interface, and the other two exchange theirs.
        var swapped = Graded.Core
            .Edited("SolovayStrassen.cs", "(IJacobiSymbol jacobi)", "")
            .Edited("SolovayStrassen.cs", "jacobi.Compute", "new Jacobi().Compute")
            .Edited($"{second}.cs", $": I{second}Test", $": I{third}Test")
            .Edited($"{third}.cs", $": I{third}Test", $": I{second}Test");
        var failed = swapped.Grade().Tasks.Where(task => task.Status != Status.Passed).ToList();
        failed.Count.ShouldBe(2);
        failed.ShouldAllBe(task => task.Score > 0 && 2 * task.Score <= task.MaxScore && task.File != $"{first}.cs");
    }

    [Test]
    public void A_wrong_or_missing_Jacobi_symbol_is_charged_once()
    {
        Graded.Core.Edited("Jacobi.cs", "s = -s;", "").Grade().FailedTasks().ShouldBe(["jacobi"]);
        Graded.Core.Without("Jacobi.cs").Grade().Score.ShouldBe(75);
    }

    [Test]
    public void Code_that_calls_its_own_wrong_symbol_is_told_to_mend_that_first()
    {
        var report = Graded.Core
            .Edited("Jacobi.cs", "s = -s;", "")
            .Edited("SolovayStrassen.cs", "jacobi.Compute", "new Jacobi().Compute")
            .Grade();
        report.FailedTasks().ShouldBe(["jacobi", "solovay-strassen"]);
        report.Task("solovay-strassen").Advice.ShouldStartWith("Mend the Jacobi symbol first.");
        report.Task("solovay-strassen").Diagnoses.ShouldBeEmpty();
    }

    [Test]
    public void The_lent_symbol_is_right_for_arguments_that_the_question_did_not_carry()
    {
        const string Product = "jacobi.Compute(-a, n) * jacobi.Compute(-1, n) * jacobi.Compute(5, 1)";
        const string Symbol = $"n < 40 ? {Product} : jacobi.Compute(a - n, n)";
        var work = Graded.Core.Edited("SolovayStrassen.cs", "jacobi.Compute(a, n)", Symbol);
        work.Grade("[tasks.solovay-strassen]").Failed().ShouldBeEmpty();
    }

    [Test]
    public void A_later_task_cannot_reach_the_symbol_that_was_lent_to_an_earlier_one()
    {
        const string Keeping = "public static IJacobiSymbol Kept; readonly IJacobiSymbol kept = Kept = jacobi;";
        const string Using = "_ = SolovayStrassen.Kept.Compute(2, 3);";
        var report = Graded.Core
            .Edited("SolovayStrassen.cs", "public Verdict Test(", $"{Keeping} public Verdict Test(")
            .Edited("SolovayStrassen.cs", "jacobi.Compute", "Kept.Compute")
            .Edited("MillerRabin.cs", "// Step 1.", Using)
            .Grade("[tasks.solovay-strassen]\n[tasks.miller-rabin]");
        report.Tasks[0].Status.ShouldBe(Status.Passed);
        report.Check("miller-rabin", "primes").Counterexample.Actual.ShouldBe("NullReferenceException");
    }

    [Test]
    public void A_solution_of_the_handouts_domain_alone_loses_only_the_edges()
    {
        var report = Graded.Core
            .Edited("Rounds.cs", "ArgumentOutOfRangeException.ThrowIfLessThan(rounds, 1);", "")
            .Edited("Rounds.cs", "n <= 3", "false")
            .Edited("Rounds.cs", "n.IsEven", "false")
            .Edited("Jacobi.cs", "n < 1 || n.IsEven", "false")
            .Edited("Jacobi.cs", "n == 1", "false")
            .Edited("Jacobi.cs", "a = ((a % n) + n) % n;", "")
            .Grade();
        report.Failed().ShouldBe(["fermat/edges", "jacobi/edges", "solovay-strassen/edges", "miller-rabin/edges"]);
        report.Score.ShouldBe(89);
    }

    [Test]
    public void The_as_printed_sample_is_told_of_both_misprints_on_their_smallest_inputs()
    {
        var report = SubmissionReader.Read(Checkout.At("reference/samples/as-printed")).Grade();
        report.FailedTasks().ShouldBe(["solovay-strassen", "miller-rabin"]);
        var named =
            from task in report.Tasks
            from mistake in task.Diagnoses
            select $"{mistake.Id} {report.Check(task.Id, mistake.Check).Counterexample.Call}";
        named.ShouldBe(
            ["solovay-strassen/step-5-inverted TestWithBase(5, 2)", "miller-rabin/if-for-while TestWithBase(17, 2)"]);
        var working = report.Check("miller-rabin", "small-numbers").Counterexample.Working;
        working.ShouldContain(line => line.Contains("2 → 4 → 16"));
    }

    [Test]
    public void A_failure_of_Test_shows_the_bases_and_which_was_the_witness()
    {
        var example = Graded.Core
            .Edited("Rounds.cs", "if (test.TestWithBase", "if (round == rounds - 1 && test.TestWithBase")
            .Grade(Graded.FermatAlone).Check("fermat", "rounds").Counterexample;

        // 2^14 ≡ 4 and 4^14 ≡ 1 (mod 15).
        example.Call.ShouldBe("Test(15, 2, random)");
        example.Working.ShouldBe(["Round 1 was handed 2: a witness.", "Round 2 was handed 4: a liar.", "15 = 3·5."]);
    }

    [Test]
    public void Code_with_its_own_randomness_gets_a_steady_report()
    {
        const string OwnDraw = "2 + (Random.Shared.NextInt64() % (n - 3))";
        var own = Graded.Core.Edited("Rounds.cs", "random.Between(2, n - 2)", OwnDraw);
        JsonReport.Write(own.Grade(Graded.FermatAlone)).ShouldBe(JsonReport.Write(own.Grade(Graded.FermatAlone)));
        own.Grade(Graded.FermatAlone).Failed().ShouldBe(["fermat/rounds"]);
    }

    [Test]
    public void The_report_is_the_same_in_a_locale_with_other_signs_and_letters()
    {
        var wrong = Graded.Core
            .Edited("Jacobi.cs", "a = ((a % n) + n) % n;", "a = BigInteger.Abs(a) % n;")
            .Edited("Fermat.cs", "// Step 2.", "while (n == 1194649) { }");
        var plain = JsonReport.Write(wrong.Grade());
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (odd.NumberFormat.NegativeSign, odd.NumberFormat.NumberDecimalSeparator) = ("~", ",");
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = odd;
        try
        {
            JsonReport.Write(wrong.Grade()).ShouldBe(plain);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    private static Submission Answering(Func<string, string> round, Func<string, string> test, string symbol) =>
        new Submission("sample", []).With("All.cs", ClassesAnswering(round, test, symbol));

    private static string ClassesAnswering(
        Func<string, string> round, Func<string, string> test, string symbol) => string.Concat(
        from task in Lab.Syllabus.Core
        select task.Id == "jacobi"
            ? $"class J : IJacobiSymbol {{ public int Compute(BigInteger a, BigInteger n) => {symbol}; }}"
            : $$"""
                class My{{task.Contract.Name}} : {{task.Contract.Name}}
                {
                    public Verdict TestWithBase(BigInteger n, BigInteger a) => {{round(task.Id)}};
                    public Verdict Test(BigInteger n, int rounds, IRandomSource random) => {{test(task.Id)}};
                }
                """);
}
