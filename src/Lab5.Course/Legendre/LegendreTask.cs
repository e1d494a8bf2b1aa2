using Lab5.Course.Explaining;
using Lab5.Course.Mathematics;
using Lab5.Grading;
using Lab5.Grading.Judging;
using Lab5.Grading.Language;
using Lab5.Grading.Tasks;
using static Lab5.Course.Explaining.Notation;
using static Lab5.Course.Mathematics.Arithmetic;

namespace Lab5.Course.Legendre;

/// <summary>An odd composite is never asked: a solution may refuse it or not.</summary>
public sealed class LegendreTask : LabTask
{
    private const int LargestSearched = 100_000;

    public override string Id => "legendre";

    public override Type Contract => typeof(ILegendreSymbol);

    public override string FileName => "LegendreSymbol.cs";

    public override IReadOnlyList<Check> Checks => field ??=
    [
        new("worked-examples", 1, _ => [.. Range(0, 6).Select(a => Symbol(a, 7)), Symbol(1001, 9907)]),
        new("small-numbers", 3, SmallNumbers),
        new("identities", 3, Identities),
        new("large-numbers", 2, LargeNumbers, TimeFactor: 2) { InEveryBand = BothSymbols },
        new("edges", 1, Edges),
    ];

    public override IReadOnlyList<Snapshot> Snapshots =>
    [
        new("table", answer => SnapshotText.Grid(
            "The Legendre symbols (a/p): a row for each p, a column for each a",
            OddPrimesTo(19),
            Range(0, 18),
            (p, a) => a < p ? answer(Symbol(a, p)) : "")),
    ];

    public override IReadOnlyList<Part> Parts => field ??=
    [
        Part.Domain with
        {
            Signs = [CommonSigns.NegativeA, CommonSigns.TooSlow, CommonSigns.MachineInteger],
            Inherits = CommonSigns.MayCall("jacobi"),
        },
        Part.Refusals,
    ];

    public override IEnumerable<BigInteger> Size(Question question) =>
        [BigInteger.Abs(question[1]), BigInteger.Abs(question[0]), -question[0].Sign];

    public override IEnumerable<string> Working(Attempt attempt, Words words) =>
        attempt.OutsideDomain ? [words["legendre.domain"]] : Criterion(attempt.Question[0], attempt.Question[1], words);

    public override Explanation Explain(IReadOnlyList<BigInteger> numbers, Words words) => numbers switch
    {
        [var a, var p] when p > 2 && IsPrime(p) => new([.. Criterion(a, p, words)], []),
        [_, _] => throw new InputException(
            "The Legendre symbol (a/p) needs an odd prime p. For any other odd modulus, try 'explain jacobi'."),
        _ => throw new InputException("Give a and p, as in 'explain legendre 3 7'."),
    };

    private static Question Symbol(BigInteger a, BigInteger p) =>
        Question.Of(nameof(ILegendreSymbol.Compute), a, p);

    private static IEnumerable<BigInteger> OddPrimesTo(int last) => Range(3, last, step: 2).Where(IsPrime);

    private static IEnumerable<Question> SmallNumbers(Dice dice) =>
        from p in OddPrimesTo(61).Append(dice.Between(67, 251, IsPrime))
        from a in Range(0, (int)p - 1)
        select Symbol(a, p);

    /// <summary>Both supplements, a product, a square and reciprocity, in every class modulo 8.</summary>
    private static IEnumerable<Question> Identities(Dice dice) =>
        from remainder in new[] { 1, 3, 5, 7 }
        from bits in new[] { 11, 15 }
        let p = dice.Prime(bits, p => p % 8 == remainder)
        let q = dice.Prime(bits - 2)
        let a = dice.Between(2, p - 1)
        let tops = new[] { p - 1, 2, a, q, a * q % p, a * a % p }
        from call in tops.Select(top => Symbol(top, p)).Append(Symbol(p % q, q))
        select call;

    private static IEnumerable<Question> LargeNumbers(Dice dice) =>
        from bits in new[] { 31, 32, 33, 53, 54, 63, 64, 65, 128, 129, 256 }
        let p = dice.Prime(bits)
        from symbol in new[] { -1, 1 }
        select Symbol(dice.Between(2, p - 1, a => JacobiSymbol(a, p) == symbol), p);

    private static IEnumerable<Question> BothSymbols(Dice dice) =>
        from bits in dice.BitLengths(7, 256)
        let p = dice.HighPrime(bits)
        from symbol in new[] { -1, 1 }
        select Symbol(dice.JustBelow(p, a => JacobiSymbol(a, p) == symbol), p);

    private static IEnumerable<Question> Edges(Dice dice) =>
    [
        .. from p in OddPrimesTo(13)
           from a in Range(-2 * (int)p, 2 * (int)p)
           where a < 0 || a >= p
           select Symbol(a, p),
        .. from sign in new[] { 1, -1 }
           let p = dice.Prime(12, p => p % 4 == 3)
           from a in new[] { dice.OfBits(70), p * dice.OfBits(60) }
           select Symbol(sign * a, p),
        .. from p in new BigInteger[] { 2, 1, 0, 4, 6, -1, -3, -7, 2 * dice.Odd(12) }
           from a in Range(0, 2)
           select Symbol(a, p),
    ];

    private static IEnumerable<string> Criterion(BigInteger a, BigInteger p, Words words)
    {
        BigInteger reduced = Mod(a, p);
        BigInteger r = BigInteger.ModPow(reduced, p / 2, p);
        if (reduced != a)
        {
            yield return words["legendre.reduce", Printed(a), reduced, p];
        }

        yield return words["legendre.power", reduced, p / 2, p, r];
        yield return r switch
        {
            { IsZero: true } => words["legendre.zero"],
            { IsOne: true } => words["legendre.square"],
            _ => words["legendre.no-square"],
        };
        if (r.IsOne && p <= LargestSearched)
        {
            yield return words["legendre.root", Range(1, (int)p).First(x => x * x % p == reduced), reduced, p];
        }
    }
}
