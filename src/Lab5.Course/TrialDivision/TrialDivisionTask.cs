using Lab5.Course.Explaining;
using Lab5.Course.Mathematics;
using Lab5.Grading;
using Lab5.Grading.Judging;
using Lab5.Grading.Language;
using Lab5.Grading.Tasks;
using static Lab5.Course.Mathematics.Arithmetic;

namespace Lab5.Course.TrialDivision;

public sealed class TrialDivisionTask : LabTask
{
    public override string Id => "trial-division";

    public override Type Contract => typeof(ITrialDivision);

    public override string FileName => "TrialDivision.cs";

    public override IReadOnlyList<Check> Checks => field ??=
    [
        new("worked-examples", 1, _ => Ask(221, 289, 1234567, 1234577), TimeFactor: 4),
        new("small-numbers", 3, SmallNumbers),
        new("squares", 3, Squares),
        new("large-numbers", 2, LargeNumbers, TimeFactor: 4) { InEveryBand = PrimeAndComposite },
        new("edges", 1, dice => Ask(2, 3, 4, 1L << 36, 2 * dice.Prime(35), 1, 0, -1, -2, -7, -dice.Odd(36))),
    ];

    public override IReadOnlyList<Snapshot> Snapshots =>
    [
        new("table", answer => SnapshotText.Below200(
            "The least prime factor of row + column", n => n < 2 ? "" : answer(Factor(n)))),
    ];

    public override IReadOnlyList<Part> Parts => field ??=
        [Part.Domain with { Signs = [CommonSigns.TooSlow, CommonSigns.MachineInteger] }, Part.Refusals];

    public override IEnumerable<string> Working(Attempt attempt, Words words) => attempt.OutsideDomain
        ? [words["trial-division.domain"]]
        : Divisions((long)attempt.Question[0], Steps.InReport, words);

    public override Explanation Explain(IReadOnlyList<BigInteger> numbers, Words words) => numbers is [var n]
        ? new([.. Divisions(Factors.Typed(n, least: 2), Steps.InExplanation, words)], [])
        : throw new InputException("Give n, as in 'explain trial-division 1234567'.");

    private static Question Factor(BigInteger n) => Question.Of(nameof(ITrialDivision.SmallestFactor), n);

    private static IEnumerable<Question> Ask(params BigInteger[] numbers) => numbers.Select(Factor);

    private static IEnumerable<Question> SmallNumbers(Dice dice) =>
        Ask([.. Range(2, 1000), .. Range(1, 20).Select(_ => dice.Between(1001, 100_000))]);

    /// <summary>
    /// The factor is the last divisor worth trying, or nearly. It comes from every class modulo 30, for loops that skip
    /// multiples.
    /// </summary>
    private static IEnumerable<Question> Squares(Dice dice) =>
        from remainder in new[] { 1, 7, 11, 13, 17, 19, 23, 29 }
        from bits in new[] { 9, 15 }
        let p = dice.Prime(bits, p => p % 30 == remainder)
        from n in new[] { p * p, p * dice.Between(p + 1, p + 200, IsPrime), dice.Prime(bits + 1) }
        select Factor(n);

    /// <summary>On both sides of 2³¹ and 2³², and just below the bound.</summary>
    private static IEnumerable<Question> LargeNumbers(Dice dice)
    {
        BigInteger p = dice.Between(300_000, 316_000, IsPrime);
        BigInteger q = dice.Between(65_537, 100_000, IsPrime);
        return Ask(
            dice.Between(Factors.Large, 2_100_000_000, IsPrime),
            int.MaxValue,
            (1L << 32) + 1,
            q * q,
            q * dice.Between(q + 1, 2 * q, IsPrime),
            3 * dice.Prime(34),
            p * p,
            dice.Between(Factors.Asked / 2, Factors.Asked - 1, IsPrime));
    }

    private static IEnumerable<Question> PrimeAndComposite(Dice dice) => Ask(
    [
        .. dice.BitLengths(11, Factors.AskedBits).Select(bits => dice.AskedOfBits(bits, IsPrime)),
        .. dice.BitLengths(11, Factors.AskedBits).Select(bits => dice.AskedOfBits(bits, HasFactorFrom11To401)),
    ]);

    private static bool HasFactorFrom11To401(BigInteger n) => SmallFactor(n) >= 11;

    private static IEnumerable<string> Divisions(long n, int most, Words words)
    {
        long root = (long)Math.Sqrt(n);
        long least = Factors.Of(n)[0].Prime;
        return
        [
            words["trial-division.root", n, root],
            .. Steps.Some((int)Math.Min(least, root) - 1, i => Division(i + 2), most, words),
            least == n ? words["trial-division.prime", n] : words["trial-division.found", n, least, n / least],
        ];

        string Division(int d) => words["trial-division.remainder", n, d, n % d];
    }
}
