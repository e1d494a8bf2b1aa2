using Lab5.Course.Explaining;
using Lab5.Course.Mathematics;
using Lab5.Grading;
using Lab5.Grading.Judging;
using Lab5.Grading.Language;
using Lab5.Grading.Tasks;
using static Lab5.Course.Mathematics.Arithmetic;

namespace Lab5.Course.ModularPower;

public sealed class ModularPowerTask : LabTask
{
    public override string Id => "modular-power";

    public override Type Contract => typeof(IModularPower);

    public override string FileName => "ModularPower.cs";

    public override IReadOnlyList<string> Forbidden => ["System.Numerics.BigInteger.ModPow"];

    public override IReadOnlyList<Check> Checks => field ??=
    [
        new("worked-examples", 1, _ => [Power(522, 13, 3149), Power(1077, 2569, 3149), Power(3, 340, 341), Power(174, 55, 221)]),
        new("small-numbers", 3, SmallNumbers),
        new("exponents", 3, LongExponents),
        new("large-numbers", 2, LargeNumbers, TimeFactor: 4) { InEveryBand = TwoPowers },
        new("edges", 1, Edges),
    ];

    public override IReadOnlyList<Snapshot> Snapshots =>
    [
        new("powers-modulo-13", answer => SnapshotText.Grid(
            "a^exponent mod 13: a row for each a, a column for each exponent", Range(0, 12), Range(1, 12), (a, exponent) => answer(Power(a, exponent, 13)))),
    ];

    public override IReadOnlyList<Part> Parts => field ??=
    [
        Part.Domain with { Holds = attempt => attempt.Check != "edges", Signs = [CommonSigns.TooSlow, CommonSigns.MachineInteger] },
        new("negative", attempt => IsEdge(attempt) && !attempt.Question[1].IsZero && !attempt.Question[2].IsOne) { Needs = Part.Domain.Id, Signs = [CommonSigns.NegativeA] },
        new("exponent-zero", attempt => IsEdge(attempt) && attempt.Question[1].IsZero) { Needs = Part.Domain.Id, Lenses = [_ => true] },
        Part.Refusals,
    ];

    public override IEnumerable<BigInteger> Size(Question question) => [BigInteger.Abs(question[2]), BigInteger.Abs(question[0]), -question[0].Sign, BigInteger.Abs(question[1])];

    public override IEnumerable<string> Working(Attempt attempt, Words words) =>
        attempt.OutsideDomain ? [words["modular-power.domain"]] : Bits(attempt.Question[0], attempt.Question[1], attempt.Question[2], Steps.InReport, words);

    public override Explanation Explain(IReadOnlyList<BigInteger> numbers, Words words) => numbers switch
    {
        [var a, { Sign: >= 0 } exponent, { Sign: > 0 } n] => new([.. Bits(a, exponent, n, Steps.InExplanation, words)], []),
        [_, _, _] => throw new InputException("The exponent must be at least 0, and n at least 1."),
        _ => throw new InputException("Give a, the exponent and n, as in 'explain modular-power 522 13 3149'."),
    };

    private static Question Power(BigInteger a, BigInteger exponent, BigInteger n) => Question.Of(nameof(IModularPower.Compute), a, exponent, n);

    private static bool IsEdge(Attempt attempt) => attempt.Check == "edges" && !attempt.OutsideDomain;

    private static IEnumerable<Question> SmallNumbers(Dice dice) =>
    [
        .. from n in Range(2, 13) from a in Range(0, (int)n - 1) from exponent in Range(1, 12) select Power(a, exponent, n),
        .. from _ in Range(1, 20) let n = dice.OfBits(12) select Power(dice.Between(2, n - 1), dice.Between(13, 1000), n),
    ];

    /// <summary>A lone 1, all 1s and any bits, under a small modulus. Even the shortest is beyond a loop of single factors.</summary>
    private static IEnumerable<Question> LongExponents(Dice dice)
    {
        BigInteger n = dice.Prime(15), a = dice.Between(2, n - 2);
        return from bits in new[] { 31, 32, 33, 53, 54, 63, 64, 65, 128, 129 }
               from exponent in new[] { BigInteger.One << (bits - 1), (BigInteger.One << bits) - 1, dice.OfBits(bits) }
               select Power(a, exponent, n);
    }

    private static IEnumerable<Question> LargeNumbers(Dice dice) =>
        from bits in new[] { 31, 32, 33, 53, 54, 63, 64, 65, 128, 129, 512 }
        from n in new[] { dice.Odd(bits), dice.Odd(bits) - 1 }
        select Power(dice.Between(2, n - 1), dice.OfBits(bits), n);

    /// <summary>
    /// Two answers for a long a and n, and two for a long exponent. Only all three together are costly.
    /// </summary>
    private static IEnumerable<Question> TwoPowers(Dice dice)
    {
        BigInteger shortPrime = dice.Prime(15);
        foreach (int bits in dice.BitLengths(5, 512))
        {
            // a is a unit other than 1, so its neighbouring powers differ.
            BigInteger n = dice.Between(Lengths.Least(bits) * 3 / 2, Lengths.Greatest(bits));
            BigInteger a = dice.JustBelow(n, a => Coprime(a, n));
            yield return Power(a, 5, n);
            yield return Power(a, 6, n);

            (BigInteger shortA, BigInteger exponent) = (dice.Between(2, shortPrime - 2), dice.Odd(bits));
            yield return Power(shortA, exponent, shortPrime);
            yield return Power(shortA, exponent - 1, shortPrime);
        }
    }

    private static IEnumerable<Question> Edges(Dice dice) =>
    [
        .. from n in new[] { 1, 2, 5, 6 } from a in Range(-7, 7) from exponent in Range(0, 3) select Power(a, exponent, n),
        .. from sign in new[] { 1, -1 } from exponent in Range(1, 3) select Power(sign * dice.OfBits(70), exponent, dice.Odd(12)),
        .. from a in Range(0, 2) from exponent in Range(-2, 1) from n in new[] { -5, -1, 0, 1, 5 } where exponent < 0 || n < 1 select Power(a, exponent, n),
    ];

    private static IEnumerable<string> Bits(BigInteger a, BigInteger exponent, BigInteger n, int most, Words words)
    {
        int length = (int)exponent.GetBitLength();
        BigInteger reduced = Mod(a, n);
        return
        [
            words["modular-power.start", reduced, 1 % n, n],
            length == 0 ? words["modular-power.no-bits"] : words["modular-power.bits", exponent, string.Concat(Enumerable.Range(0, length).Select(i => Read(i) % 2))],
            .. Steps.Some(length, Step, most, words),
            words["modular-power.answer", BigInteger.ModPow(reduced, exponent, n)],
        ];

        BigInteger Read(int i) => exponent >> (length - 1 - i);

        string Step(int i)
        {
            BigInteger y = BigInteger.ModPow(reduced, Read(i) / 2, n), square = y * y % n;
            return Read(i).IsEven ? words["modular-power.zero", y, square] : words["modular-power.one", y, square, reduced, square * reduced % n];
        }
    }
}
