using Lab5.Grading.Submissions;

namespace Lab5.Tests.Diagnoses;

/// <summary>Faults that the answers alone leave without a name, or would give a false one.</summary>
public class SeveralFaultsTests
{
    private const string Reduction = "a = ((a % n) + n) % n;";
    private const string EulerPower = "BigInteger.ModPow(a, (n - 1) / 2, n)";

    [Test]
    public void Code_that_is_wrong_only_for_a_negative_a_is_not_told_that_it_lacks_the_case_for_one() => new Faulty(
        "jacobi", "if (n == 1)", "if (n == 1 && a >= 0)", Reduction, "a %= n;")
        .Names.ShouldBe(["jacobi/negative-remainder"]);

    [Test]
    public void A_cap_on_the_squarings_is_not_called_an_overflow()
    {
        var faulty = new Faulty("miller-rabin", "j <= s - 1 &&", "j <= s - 1 && j < 90 &&");

        faulty.Names.ShouldBeEmpty();
        faulty.MessageAt("j < 90").ShouldBe("`j < 90` does not belong here.");
    }

    [Test]
    public void An_overflow_that_throws_nothing_is_named_once_an_edit_proves_it()
    {
        var faulty = new Faulty("miller-rabin", "y = y * y % n;", "y = BigInteger.ModPow(a, r * (1u << j), n);");

        faulty.Names.ShouldBe(["power/machine-integer"]);
        faulty.MessageAt("1u << j").ShouldContain("machine integer");
        faulty.Source.Grade("[tasks.miller-rabin]").Tasks[0].Diagnoses.ShouldBeEmpty();
    }

    [Test]
    public void Halving_in_a_double_is_not_told_to_use_a_modular_power()
    {
        var faulty = new Faulty("solovay-strassen", "(n - 1) / 2, n", "new BigInteger((double)(n - 1) / 2.0), n");

        faulty.Names.ShouldBe(["numbers/through-a-double"]);
        faulty.MessageAt("(double)").ShouldContain("floating point");
    }

    [Test]
    public void Two_faults_of_sign_that_hide_each_other_get_both_lines_and_names()
    {
        var faulty = new Faulty("jacobi", "k % 2 == 1", "k != 0", "n % 4 == 3 &&", "n % 4 == 3 ||");

        faulty.Names.ShouldBe(["jacobi/reciprocity-or", "jacobi/twos-ignore-parity"]);
        faulty.MessageAt("k != 0").ShouldContain("not the comparison");
        faulty.MessageAt("n % 4 == 3 ||").ShouldContain("joined in the wrong way");
    }

    [Test]
    public void Three_faults_in_one_round_each_get_their_line()
    {
        const string InDoubles = "new BigInteger(Math.Pow((double)a, (double)((n - 1) / 2))) % n";
        var faulty = new Faulty("solovay-strassen", EulerPower, InDoubles, "(r - s) % n == 0", "r != s");

        faulty.Names.ShouldBe(["power/floating-point", "solovay-strassen/inverted-and-not-reduced"]);
        faulty.MessageAt("Math.Pow").ShouldContain("floating point");
        faulty.MessageAt("r != s").ShouldContain("the wrong way round. It also compares the numbers themselves");
    }

    [Test]
    public void Answers_that_come_of_skipping_an_endless_loop_get_no_name()
    {
        var work = SubmissionReader.Read(Checkout.At("reference/variants/base-class"))
            .Edited("Algorithms.cs", "exponent >>= 1;", "a >>= 1;");

        work.Search("[tasks.miller-rabin]").Tasks[0].Diagnoses.ShouldBeEmpty();
    }

    [Test]
    public void A_cast_and_a_missing_round_are_both_named()
    {
        var faulty = new Faulty("fermat", "round = 0", "round = 1", "(2, n - 2)", "(2, (int)(n - 2))");

        faulty.Names.ShouldBe(["numbers/machine-integer", "rounds/one-round-short"]);
        faulty.MessageAt("round = 1").ShouldBe("This loop stops one step early.");
        faulty.MessageAt("(int)").ShouldContain("machine integer");
    }

    [Test]
    public void Two_missing_edge_cases_are_both_named()
    {
        const string Small = "if (n <= 3)", Even = "if (n.IsEven)", Never = "if (false)";
        var faulty = new Faulty("miller-rabin", Small, Never, Even, Never, "(2, n - 2)", "(2, n - 3)");

        faulty.Names.ShouldBe(["edges/no-case-for-three", "edges/rounds-on-even-numbers"]);
        faulty.Task.Suspects.ShouldNotContain(suspect => suspect.Message.Contains("wrong number"));
    }

    [Test]
    public void A_hang_on_zero_over_one_gets_its_loop() => new Faulty(
        "jacobi", "if (n == 1)", "if (n == 1 && a != 0)", "if (a == 0)", "if (a == 0 && n > 1)")
        .MessageAt("while (a1.IsEven)").ShouldContain("`a1` has stopped changing");

    [Test]
    public void A_round_that_passes_a_shared_factor_gets_its_line()
    {
        const string Passing = "if (!BigInteger.GreatestCommonDivisor(n, a).IsOne) return Verdict.ProbablyPrime;";
        new Faulty("solovay-strassen", "// Step 2.", Passing).Lines[0].ShouldBe(Passing);
    }

    [Test]
    public void The_symbol_read_as_a_division_is_named_though_every_answer_is_the_same()
    {
        var faulty = new Faulty("solovay-strassen", "jacobi.Compute(a, n)", "(int)(a / n)");

        faulty.Names.ShouldBe(["solovay-strassen/symbol-read-as-division"]);
        faulty.MessageAt("a / n").ShouldContain("divides");
    }
}
