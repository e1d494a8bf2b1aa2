using Lab5.Course.Explaining;
using Lab5.Course.Mathematics;
using Lab5.Grading;
using Lab5.Grading.Judging;
using Lab5.Grading.Language;
using Lab5.Grading.Tasks;
using static Lab5.Course.Mathematics.Arithmetic;

namespace Lab5.Course.Totient;

public sealed class TotientTask : LabTask
{
    public override string Id => "totient";

    public override Type Contract => typeof(ITotient);

    public override string FileName => "Totient.cs";

    public override IReadOnlyList<Check> Checks => field ??=
    [
        new("worked-examples", 1, _ => Ask(97, 221, 360, 561, 3149)),
        new("small-numbers", 3, SmallNumbers),
        new("prime-powers", 3, PrimePowers, TimeFactor: 2),
        new("large-numbers", 2, LargeNumbers, TimeFactor: 4) { InEveryBand = TwoTotients },
        new("edges", 1, dice => Ask(1, 2, 4, dice.Prime(12), 0, -1, -2, -6, -dice.Odd(36))),
    ];

    public override IReadOnlyList<Snapshot> Snapshots =>
        [new("table", answer => SnapshotText.Below200("phi(row + column)", n => n.IsZero ? "" : answer(Phi(n))))];

    public override IReadOnlyList<Part> Parts => field ??=
        [Part.Domain with { Signs = [CommonSigns.TooSlow, CommonSigns.MachineInteger] }, Part.Refusals];

    public override IEnumerable<string> Working(Attempt attempt, Words words) =>
        attempt.OutsideDomain ? [words["totient.domain"]] : Product((long)attempt.Question[0], words);

    public override Explanation Explain(IReadOnlyList<BigInteger> numbers, Words words) => numbers is [var n]
        ? new([.. Product(Factors.Typed(n, least: 1), words)], [])
        : throw new InputException("Give n, as in 'explain totient 360'.");

    private static Question Phi(BigInteger n) => Question.Of(nameof(ITotient.Compute), n);

    private static IEnumerable<Question> Ask(params BigInteger[] numbers) => numbers.Select(Phi);

    private static IEnumerable<Question> SmallNumbers(Dice dice) =>
        Ask([.. Range(2, 500), .. Range(1, 20).Select(_ => dice.Between(501, 20_000))]);

    private static IEnumerable<Question> PrimePowers(Dice dice) => Ask(
    [
        1 << 15, 19_683, 16_807, 30_030, 44_100,
        .. from _ in Range(1, 4)
           let p = dice.Between(11, 37, IsPrime)
           let q = dice.Between(41, 199, IsPrime)
           from n in new[] { p * p * p, q * q, p * q, p * p * dice.Between(2, 40), 8 * p * q }
           select n,
    ]);

    private static IEnumerable<Question> LargeNumbers(Dice dice)
    {
        const long FirstTenPrimes = 6_469_693_230;
        BigInteger p = dice.Between(300_000, 316_000, IsPrime);
        BigInteger q = dice.Between(65_537, 100_000, IsPrime);
        return Ask(
            dice.Between(Factors.Large, 2_100_000_000, IsPrime),
            1L << 36,
            FirstTenPrimes,
            q * dice.Between(q + 1, 2 * q, IsPrime),
            12 * dice.Prime(32),
            BigInteger.Pow(dice.Prime(12), 3),
            p * p,
            dice.Between(Factors.Asked / 2, Factors.Asked - 1, IsPrime));
    }

    /// <summary>An odd and an even number of each length, with different answers.</summary>
    private static IEnumerable<Question> TwoTotients(Dice dice) =>
        from bits in dice.BitLengths(10, Factors.AskedBits)
        let odd = dice.AskedOfBits(bits, n => !n.IsEven)
        let even = dice.AskedOfBits(bits, n => n.IsEven && Factors.Totient((long)n) != Factors.Totient((long)odd))
        from question in Ask(odd, even)
        select question;

    private static IEnumerable<string> Product(long n, Words words)
    {
        yield return n switch
        {
            1 => words["totient.one"],
            _ when IsPrime(n) => words["totient.prime", n],
            _ => words["totient.factors", n, Factors.Written(n)],
        };
        long phi = n;
        foreach ((long p, _) in Factors.Of(n))
        {
            yield return words["totient.step", p, phi, phi - (phi / p)];
            phi -= phi / p;
        }

        yield return words["totient.answer", n, phi];
    }
}
