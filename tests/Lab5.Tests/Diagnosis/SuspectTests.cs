using Lab5.Grading.Reports;

namespace Lab5.Tests.Diagnoses;

/// <summary>Each test puts a fault into a known line of the reference, and the report must find that line.</summary>
public class SuspectTests
{
    [TestCase("miller-rabin", "while (j <=", "if (j <=", "has to repeat")]
    [TestCase("miller-rabin", "j <= s - 1", "j < s - 1", "This loop stops one step early.")]
    [TestCase("miller-rabin", "y * y % n", "y * y", "not brought into the range")]
    [TestCase("miller-rabin", "y = y * y % n", "y = y % n", "`y` lacks a factor")]
    [TestCase("miller-rabin", "ModPow(a, r, n)", "ModPow(a, BigInteger.Pow(2, s), n)", "not what this step needs")]
    [TestCase("fermat", "ModPow(a, n - 1, n)", "ModPow(n - 1, a, n)", "in the wrong order")]
    [TestCase("fermat", "BigInteger.ModPow(a, n - 1, n)", "BigInteger.Pow(a, (int)n - 1) % n", "whole power")]
    [TestCase("jacobi", "(n % a1, a1)", "(n % a1, a)", "`a` is the wrong variable")]
    [TestCase("solovay-strassen", "(r - s) % n == 0", "r == s", "the same remainder")]
    [TestCase("solovay-strassen", "(n - 1) / 2, n", "n - 1 / 2, n", "do not apply in the order")]
    public void A_slip_is_the_first_suspect_and_is_described(string task, string right, string wrong, string said)
    {
        var faulty = new Faulty(task, right, wrong);

        faulty.Lines[0].ShouldContain(wrong, Case.Sensitive, faulty.ToString());
        faulty.Task.Suspects[0].Message.ShouldContain(said);
        faulty.Task.Suspects.ShouldAllBe(suspect => !suspect.Message.Contains(right));
    }

    [Test]
    public void Missing_code_is_pointed_at_where_it_belongs()
    {
        var faulty = new Faulty("jacobi", "g *= s;", "");

        // It belongs after the last change of s, at the end of the loop.
        var suspect = faulty.Task.Suspects[0];
        suspect.Message.ShouldBe("A step is missing before this line: `g` has to change.");
        suspect.Line.ShouldBeGreaterThan(faulty.Source.LineOf("Jacobi.cs", "s = -s;"));
    }

    [Test]
    public void A_hang_names_its_loop_and_the_variable_that_stands_still() =>
        new Faulty("miller-rabin", "r /= 2;", "BigInteger half = r / 2;")
            .MessageAt("while (r.IsEven)").ShouldContain("This loop never ends: `r` has stopped changing.");

    [Test]
    public void A_do_loop_that_hangs_is_shown_by_its_condition() =>
        new Faulty("fermat", "// Step 2.", "do\n{\n_ = a + 1;\n}\nwhile (a.ToString().Length > 0);")
            .MessageAt("while (a.").ShouldContain("This loop never ends");

    [Test]
    public void A_void_function_with_an_expression_for_its_body_is_searched() =>
        new Faulty("jacobi", "g *= s;", "Keep(s);\nvoid Keep(int sign) => g = sign;")
            .MessageAt("void Keep").ShouldContain("`=` is the wrong operator");

    [Test]
    public void An_exception_that_no_edit_mends_names_the_line_that_threw() =>
        new Faulty("fermat", "BigInteger.ModPow(a, n - 1, n)", "new Queue<BigInteger>().Dequeue()")
            .MessageAt("Dequeue").ShouldBe("This line threw InvalidOperationException.");

    [Test]
    public void Another_algorithm_gets_no_line()
    {
        const string TrialDivision = "Enumerable.Range(2, 200).Any(d => d < n && n % d == 0) ? 0 : 1";
        var faulty = new Faulty("fermat", "BigInteger.ModPow(a, n - 1, n)", TrialDivision);

        faulty.Task.Status.ShouldBe(Status.Failed);
        faulty.Lines.ShouldBeEmpty();
    }

    [Test]
    public void An_edit_is_held_to_the_allow_list()
    {
        const string Forbidding = "[tasks.fermat]\nforbid = [\"System.Numerics.BigInteger.ModPow\"]";
        var xor = Graded.Core.Edited("Fermat.cs", "BigInteger.ModPow(a, n - 1, n)", "(a ^ (n - 1)) % n");

        xor.Search(Graded.FermatAlone).Tasks[0].Suspects[0].Message.ShouldContain("does not raise to a power");
        xor.Search(Forbidding).Tasks[0].Suspects.ShouldBeEmpty();
    }

    [Test]
    public void A_cache_does_not_keep_the_answers_of_another_edit()
    {
        const string Cache = "static readonly Dictionary<(BigInteger, BigInteger), BigInteger> Known = [];";
        var faulty = new Faulty(
            "fermat",
            "public Verdict TestWithBase",
            $"{Cache}\npublic Verdict TestWithBase",
            "BigInteger r = BigInteger.ModPow(a, n - 1, n);",
            "Known.TryAdd((n, a), BigInteger.ModPow(a, n - 2, n));\nBigInteger r = Known[(n, a)];");

        faulty.Lines[0].ShouldContain("n - 2");
    }

    [Test]
    public void A_fault_beside_code_that_does_not_compile_is_found()
    {
        var report = Graded.Core.Edited("Fermat.cs", "r == 1", "r != 1")
            .Edited("Rounds.cs", "round++", "round++ missing").Search(Graded.FermatAlone);

        report.Problems.ShouldNotBeEmpty();
        report.Tasks[0].Suspects[0].Location.ShouldBe(new("Fermat.cs", Graded.Core.LineOf("Fermat.cs", "r == 1")));
    }
}
