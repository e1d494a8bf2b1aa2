using Lab5.Course.Explaining;
using Lab5.Grading;
using Lab5.Grading.Judging;
using Lab5.Grading.Language;
using Lab5.Grading.Tasks;
using static Lab5.Course.CommonSigns;
using static Lab5.Course.Mathematics.Arithmetic;
using static Lab5.Course.ModularPower.PowerQuestions;

namespace Lab5.Course.ModularPower;

public sealed class ModularPowerTask : LabTask
{
    public override string Id => "modular-power";

    public override Type Contract => typeof(IModularPower);

    public override string FileName => "ModularPower.cs";

    public override IReadOnlyList<string> Forbidden => ["System.Numerics.BigInteger.ModPow"];

    public override IReadOnlyList<Check> Checks => field ??=
    [
        new("worked-examples", 1, _ => WorkedExamples()),
        new("small-numbers", 3, SmallNumbers),
        new("exponents", 3, LongExponents),
        new("large-numbers", 2, LargeNumbers, TimeFactor: 4) { InEveryBand = TwoPowers },
        new("edges", 1, Edges),
    ];

    public override IReadOnlyList<Snapshot> Snapshots =>
    [
        new("powers-modulo-13", answer => SnapshotText.Grid(
            "a^exponent mod 13: a row for each a, a column for each exponent",
            Range(0, 12),
            Range(1, 12),
            (a, exponent) => answer(Power(a, exponent, 13)))),
    ];

    public override IReadOnlyList<Part> Parts => field ??=
    [
        Part.Domain with { Holds = IsOrdinary, Signs = [TooSlow, MachineInteger] },
        new("negative", attempt => IsEdge(attempt) && !HasExponentZero(attempt) && !attempt.Question[2].IsOne)
        {
            Needs = Part.Domain.Id,
            Signs = [NegativeA],
        },
        new("exponent-zero", attempt => IsEdge(attempt) && HasExponentZero(attempt))
        {
            Needs = Part.Domain.Id,
            Lenses = [_ => true],
        },
        Part.Refusals,
    ];

    public override IEnumerable<BigInteger> Size(Question question) =>
        [BigInteger.Abs(question[2]), BigInteger.Abs(question[0]), -question[0].Sign, BigInteger.Abs(question[1])];

    public override IEnumerable<string> Working(Attempt attempt, Words words) => attempt.OutsideDomain
        ? [words["modular-power.domain"]]
        : BitByBit(attempt.Question[0], attempt.Question[1], attempt.Question[2], Steps.InReport, words);

    public override Explanation Explain(IReadOnlyList<BigInteger> numbers, Words words) => numbers switch
    {
        [var a, { Sign: >= 0 } exponent, { Sign: > 0 } n] =>
            new([.. BitByBit(a, exponent, n, Steps.InExplanation, words)], []),
        [_, _, _] => throw new InputException("The exponent must be at least 0, and n at least 1."),
        _ => throw new InputException("Give a, the exponent and n, as in 'explain modular-power 522 13 3149'."),
    };

    private static bool HasExponentZero(Attempt attempt) => attempt.Question[1].IsZero;

    private static IEnumerable<string> BitByBit(BigInteger a, BigInteger exponent, BigInteger n, int most, Words words)
    {
        int length = (int)exponent.GetBitLength();
        BigInteger reduced = Mod(a, n);
        string binary = string.Concat(Enumerable.Range(0, length).Select(i => ReadUpTo(i) % 2));
        return
        [
            words["modular-power.start", reduced, 1 % n, n],
            length == 0 ? words["modular-power.no-bits"] : words["modular-power.bits", exponent, binary],
            .. Steps.Some(length, Step, most, words),
            words["modular-power.answer", BigInteger.ModPow(reduced, exponent, n)],
        ];

        BigInteger ReadUpTo(int i) => exponent >> (length - 1 - i);

        string Step(int i)
        {
            BigInteger y = BigInteger.ModPow(reduced, ReadUpTo(i) / 2, n);
            BigInteger square = y * y % n;
            return ReadUpTo(i).IsEven
                ? words["modular-power.zero", y, square]
                : words["modular-power.one", y, square, reduced, square * reduced % n];
        }
    }
}
