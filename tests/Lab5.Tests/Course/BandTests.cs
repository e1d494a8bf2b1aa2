using Lab5.Grading.Reports;
using Lab5.Grading.Submissions;
using Lab5.Grading.Tasks;

namespace Lab5.Tests.Course;

/// <summary>Code that is wrong in one band of sizes alone. The mutation run tries every band.</summary>
public class BandTests
{
    private const string MillerRabinAlone = "[tasks.miller-rabin]";
    private const string Loop = "for (int round = 0; round < rounds; round++)";
    private const string Draw = "random.Between(2, n - 2)";

    [Test]
    public void The_bands_are_single_lengths_to_64_bits_and_then_eight_to_a_doubling()
    {
        Band.Between(63, 90).ShouldBe([new(63, 63), new(64, 64), new(65, 72), new(73, 80), new(81, 88), new(89, 90)]);
        new[] { 0, 128, 129, 1024, 1025 }.Select(Band.Of)
            .ShouldBe([new(0, 0), new(121, 128), new(129, 144), new(961, 1024), new(1025, 1152)]);
    }

    [Test]
    public void The_dice_give_one_length_from_each_band()
    {
        IReadOnlyList<int> lengths = new Dice("a seed").BitLengths(60, 2048);

        lengths.Select(Band.Of).ShouldBe(Band.Between(60, 2048));
        lengths.ShouldNotBe(new Dice("another seed").BitLengths(60, 2048));
    }

    [Test]
    public void Skipping_the_rounds_for_an_int_loses_the_rounds_on_the_least_composite_that_is_asked()
    {
        Report report = Before(Loop, """
            for (int d = 3; d < 100 && d < n; d++) if (n % d == 0) return Verdict.Composite;
            if (n <= int.MaxValue) return Verdict.ProbablyPrime;
            """).Grade(MillerRabinAlone);

        // 113·127 has 14 bits, and every composite of 13 has a factor below 100.
        report.Failed().ShouldBe(["miller-rabin/rounds"]);
        report.Check("miller-rabin", "rounds").Counterexample.Call.ShouldBe("Test(14351, 1, random)");
    }

    [Test]
    public void Dividing_by_all_primes_below_65536_in_place_of_the_rounds_is_right() => Before(Loop, """
        for (int d = 3; d < 65536 && d < n; d += 2) if (n % d == 0) return Verdict.Composite;
        if (n < 65537L * 65537) return Verdict.ProbablyPrime;
        """).Grade(MillerRabinAlone).Failed().ShouldBeEmpty();

    [TestCase("20", "rounds = Math.Min(rounds, 2);", "rounds")]
    [TestCase("45", "return Verdict.Composite;", "rounds")]
    [TestCase(">= 200 and <= 250", "return Verdict.ProbablyPrime;", "large-numbers")]
    [TestCase(">= 600 and <= 750", "rounds = 1;", "large-numbers")]
    public void A_slip_of_Test_in_one_band_costs_one_check(string bits, string slip, string check) =>
        Before(Loop, $"if (n.GetBitLength() is {bits}) {slip}").Grade(MillerRabinAlone).Failed()
            .ShouldBe([$"miller-rabin/{check}"]);

    [TestCase("2 + random.Between(0, n - 4)")]
    [TestCase("random.Between(1, n - 4) + 1")]
    [TestCase("random.Between(n + 2, 2 * n - 2) - n")]
    [TestCase("n - 2 - random.Between(0, n - 4)")]
    public void A_draw_of_the_right_width_that_is_shifted_back_is_right(string draw) =>
        Drawing(draw).Grade().Score.ShouldBe(100);

    [TestCase("random.Between(0, n - 4)", "rounds", "not-shifted-back")]
    [TestCase("random.Between(1, n - 3)", "rounds", "not-shifted-back")]
    [TestCase("random.Between(3, n - 2)", "rounds", "not-shifted-back")]
    [TestCase("2 + random.Between(0, n - 3)", "rounds", "trivial-bases")]
    [TestCase("random.Between(2, (BigInteger.One << (int)(n.GetBitLength() - 1)) - 1)", "rounds", "another-range")]
    [TestCase("random.Between(2, BigInteger.Min(n - 2, int.MaxValue))", "rounds", "another-range")]
    [TestCase("random.Between(2, BigInteger.Min(n - 2, ulong.MaxValue))", "large-numbers", "another-range")]
    public void A_wrong_range_is_charged_once_and_named(string draw, string check, string name)
    {
        Report report = Drawing(draw).Grade(MillerRabinAlone);

        report.Failed().ShouldBe([$"miller-rabin/{check}"]);
        report.Tasks[0].Diagnoses.Select(diagnosis => diagnosis.Id).ShouldBe([$"rounds/{name}"]);
    }

    [Test]
    public void A_mistake_in_a_loop_that_shifts_its_draws_keeps_its_name() =>
        Drawing("2 + random.Between(0, n - 4)").Edited("Rounds.cs", "round < rounds", "round <= rounds")
            .Grade(MillerRabinAlone).Tasks[0].Diagnoses.ShouldHaveSingleItem().Id.ShouldBe("rounds/one-round-extra");

    [Test]
    public void A_generator_that_draws_and_then_gives_one_prime_of_each_length_gets_nothing()
    {
        Report report = Generating("least++", before: "random.Between(0, 9);");

        report.Score.ShouldBe(0);
        report.Tasks[0].Diagnoses.ShouldHaveSingleItem().Id.ShouldBe("prime-generator/same-prime");
    }

    [Test]
    public void A_generator_that_picks_from_a_table_of_fifty_is_not_random()
    {
        Report report = Generating(
            "(bits == 24 ? least + (1000 * row) + step++ : random.Between(least, (2 * least) - 1))",
            before: "BigInteger row = random.Between(1, 50), step = 0;");

        report.Failed().ShouldBe(["prime-generator/randomness"]);
    }

    [Test]
    public void A_generator_that_shifts_its_draws_meets_the_pseudoprimes_too()
    {
        Submission shifting = Graded.Reference.Edited(
            "PrimeGenerator.cs", "random.Between(least, (2 * least) - 1)", "(least + random.Between(0, least - 1))");
        Submission fermatOnly = shifting.Edited("PrimeGenerator.cs", "return passes;", "return y == 1;");

        shifting.Grade("[tasks.prime-generator]").Failed().ShouldBeEmpty();
        fermatOnly.Grade("[tasks.prime-generator]").Failed().ShouldContain("prime-generator/large-numbers");
    }

    private static Submission Before(string line, string code) =>
        Graded.Core.Edited("Rounds.cs", line, $"{code}\n{line}");

    private static Submission Drawing(string draw) => Graded.Core.Edited("Rounds.cs", Draw, draw);

    private static Report Generating(string candidate, string before) => Graded.Reference
        .Edited("PrimeGenerator.cs", "random.Between(least, (2 * least) - 1)", candidate)
        .Edited("PrimeGenerator.cs", "while (true)", $"{before} while (true)")
        .Grade("[tasks.prime-generator]");
}
