using Lab5.Course;
using Lab5.Grading;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Submissions;
using Lab5.Python.Naming;
using static Lab5.Tests.Python.PythonWork;

namespace Lab5.Tests.Python;

[Parallelizable(ParallelScope.All)]
public class AnswerTests
{
    private static readonly Submission Whole =
        SubmissionReader.Read(Checkout.At("reference/python/solution"), CodeLanguages.Python);

    [TestCase("fermat", "fermat_test_with_base fermat_test")]
    [TestCase("extended-euclid", "extended_euclid_solve extended_euclid_inverse")]
    [TestCase("jacobi", "jacobi")]
    [TestCase("trial-division", "trial_division")]
    public void A_function_is_named_by_its_task_and_method(string task, string names) =>
        PythonNames.FunctionsOf(Lab.Syllabus.Find(task)).ShouldBe(names.Split(' '));

    [TestCase("prime-generator")]
    [TestCase("miller-rabin")]
    public void The_random_source_hands_out_the_numbers_that_it_does_in_CSharp(string task)
    {
        Shell.Need("python3");
        var rubric = Rubric.Of([Lab.Syllabus.Find(task)]) with { Accept = CodeLanguages.Both };
        var grader = new Grader(Lab.PublicExam, rubric, Words.In("en"), Graded.Room);
        var inCSharp = DrawsOf(Graded.Reference);

        inCSharp.Length.ShouldBeGreaterThan(100);
        DrawsOf(Whole).ShouldBe(inCSharp);

        string[] DrawsOf(Submission work) =>
        [
            .. from attempt in grader.Mark(work).Tasks[0].Evidence.Attempts
               from draw in attempt.Answer.Draws
               select $"{attempt.Question.Text} {draw}",
        ];
    }

    [TestCase("random.randrange(2, n - 1)")]
    [TestCase("random.randrange(2, n - 2)")]
    [TestCase("2 + random.randrange(n - 3)")]
    [TestCase("__import__('random').randint(2, n - 2)")]
    [TestCase("__import__('random').SystemRandom().randint(2, n - 2)")]
    public void Each_right_way_to_draw_a_base_keeps_its_points(string draw) =>
        Core.Edited("rounds.py", "random.randint(2, n - 2)", draw).GradeOn("fermat").Failed().ShouldBeEmpty();

    [TestCase("from jacobi import jacobi", "jacobi")]
    [TestCase("from jacobi import jacobi as symbol", "symbol")]
    [TestCase("import jacobi", "jacobi.jacobi")]
    [TestCase("", "jacobi")]
    public void The_lent_symbol_is_right_however_it_is_reached(string import, string call) =>
        Core.Edited("jacobi.py", "s = -s", "pass")
            .Edited("solovay_strassen.py", "from jacobi import jacobi", import)
            .Edited("solovay_strassen.py", "jacobi(a, n)", $"{call}(a, n=n)")
            .GradeOn("jacobi", "solovay-strassen").FailedTasks().ShouldBe(["jacobi"]);

    [Test]
    public void A_demonstration_at_the_top_level_does_not_ask_the_judge_for_symbols()
    {
        const string Table = "\nTABLE = [jacobi(2, 10 ** 5000 + 1)]\n";
        var work = Core.Edited("solovay_strassen.py", "# Step 4.", "assert TABLE[0] == 1");
        work.With("solovay_strassen.py", work.Text("solovay_strassen.py") + Table)
            .GradeOn("solovay-strassen").Failed().ShouldBeEmpty();
    }

    [TestCase("int(r == 1)", "")]
    [TestCase("None", "None")]
    [TestCase("'probably prime, true'", "\"probably prime, true\"")]
    [TestCase("0.5", "0.5")]
    [TestCase("object()", "<object object>")]
    public void An_answer_counts_if_it_is_equal_and_is_otherwise_shown_as_it_is(string answer, string shown)
    {
        var check = Core.Edited("fermat.py", "return r == 1", $"return {answer}")
            .GradeOn("fermat").Check("fermat", "small-numbers");

        (check.Counterexample?.Actual ?? "").ShouldBe(shown);
        check.Message.ShouldBe(shown == "" ? "" : $"fermat_test_with_base(5, 2) returned {shown}, but 5 is prime.");
    }

    [Test]
    public void A_report_speaks_Python_and_leaves_the_students_own_words_alone()
    {
        var report = Core.Edited("rounds.py", "raise ValueError(\"there must be a round\")", "return True")
            .Edited("jacobi.py", "g = 1", "raise KeyError('Compute is null')")
            .GradeOn("fermat", "jacobi");

        report.Check("fermat", "edges").Message.ShouldBe(
            "fermat_test(2, 0, random) returned True, but it is outside the domain and must raise ValueError.");
        report.Check("fermat", "edges").Counterexample.Expected.ShouldBe("ValueError");
        report.Task("fermat").Diagnoses.Single().Message.ShouldContain("raise ValueError");
        report.Check("jacobi", "small-numbers").Message.ShouldBe("jacobi(0, 3) raised KeyError: 'Compute is null'");
    }

    [TestCase("Test takes n ≥ 2.", "fermat_test takes n ≥ 2.")]
    [TestCase("Test each factor.", "Test each factor.")]
    [TestCase("Your Test says Composite.", "Your fermat_test says False.")]
    [TestCase("Use random.Between(2, n).", "Use random.randint(2, n).")]
    public void A_methods_name_is_told_from_an_English_word(string text, string inPython) =>
        new PythonWording(Lab.Syllabus.Find("fermat")).Text(text).ShouldBe(inPython);

    [Test]
    public void Bytes_are_shown_so_that_the_call_can_be_pasted() =>
        new PythonWording(Lab.Syllabus.Find("rsa")).Code("Encrypt([1, 2], 33, 3)")
            .ShouldBe("rsa_encrypt(bytes([1, 2]), 33, 3)");

    [TestCase("return pow(a, exponent, n)")]
    [TestCase("import builtins; return builtins.pow(a, exponent, mod=n)")]
    [TestCase("return a.__pow__(exponent, n)")]
    public void What_a_task_forbids_is_refused_there_with_its_line_and_nowhere_else(string line)
    {
        var work = Whole.Edited("further.py", "y = 1 % n", line);
        var report = work.GradeOn("modular-power", "legendre");

        report.FailedTasks().ShouldBe(["modular-power"]);
        var check = report.Check("modular-power", "small-numbers");
        (check.Status, check.Location).ShouldBe((Status.Forbidden, new("further.py", work.LineOf("further.py", line))));
    }

    [TestCase("r = x % n", "%"), TestCase("r = x - x // n * n", "//"), TestCase("r = divmod(x, n)[1]", "divmod")]
    public void Barrett_may_not_divide(string line, string name) =>
        Whole.Edited("last.py", "r = x - (x * mu >> 2 * n.bit_length()) * n", line).GradeOn("barrett")
            .Check("barrett", "small-numbers").Message.ShouldContain($"uses {name} at last.py:");

    [TestCase("op_Modulus", "n %= 10 ** 30", true)]
    [TestCase("op_Modulus", "print('%d' % n)", false)]
    [TestCase("op_Division", "n // 1", true)]
    [TestCase("DivRem", "divmod(n, 1)", true)]
    [TestCase("GreatestCommonDivisor", "from math import gcd; gcd(n, 1)", true)]
    public void A_rubric_that_forbids_a_member_of_BigInteger_forbids_its_kin(string member, string line, bool refused)
    {
        Shell.Need("python3");
        var work = Of(("lab.py", $"def totient(n):\n    {line}\n    return 1"));
        work.Grade($"{Accept}[tasks.totient]\nforbid = [\"System.Numerics.BigInteger.{member}\"]")
            .Check("totient", "small-numbers").Status.ShouldBe(refused ? Status.Forbidden : Status.Failed);
    }

    [Test]
    public void An_instructors_task_needs_no_code_for_Python()
    {
        Shell.Need("python3");
        using var folder = new TempFolder();
        string work = folder.Write("lab.py", """
            def transposition(text, columns):
                if columns < 1: raise ValueError
                return "".join(text[first::columns] for first in range(min(columns, len(text))))
            """);
        string rubric = Path.Combine(folder.Copy(Checkout.At("examples/transposition"), "task"), "rubric.toml");

        Shell.Lab5("grade", work, "--code", "python", "--rubric", rubric).Output.ShouldStartWith("Score 10/10");
    }

    [Test]
    public void Each_task_starts_with_fresh_global_variables()
    {
        const string Remembering = """
            known = {}
            def remembering(test):
                return lambda n, a: known.setdefault((n, a), test(n, a))
            fermat_test_with_base = remembering(fermat_test_with_base)
            miller_rabin_test_with_base = remembering(miller_rabin_test_with_base)
            """;
        string text = Core.Text("fermat.py") + Core.Text("miller_rabin.py") + Remembering;
        Of(("lab.py", text), ("rounds.py", Core.Text("rounds.py")))
            .GradeOn("fermat", "miller-rabin").Failed().ShouldBeEmpty();
    }
}
