using Lab5.Course.Explaining;
using Lab5.Course.Mathematics;
using Lab5.Grading.Judging;
using Lab5.Grading.Language;
using Lab5.Grading.Tasks;
using static Lab5.Course.Aks.AksQuestions;

namespace Lab5.Course.Aks;

internal sealed class AksTask : LabTask
{
    public override string Id => "aks";

    public override Type Contract => typeof(IAks);

    public override IReadOnlyList<Check> Checks => field ??=
    [
        new("worked-examples", 1, _ => WorkedExamples(), TimeFactor: 2),
        new("perfect-powers", 2, PerfectPowers, TimeFactor: 2) { InEveryBand = PowersOfEveryLength },
        new("find-r", 2, Moduli, TimeFactor: 2),
        new("polynomials", 2, Polynomials, TimeFactor: 2) { InEveryBand = PolynomialsOfEveryLength },
        new("is-prime", 2, PrimesAndComposites, TimeFactor: 4),
        new("edges", 1, Edges),
    ];

    public override IReadOnlyList<Snapshot> Snapshots =>
    [
        new("binomials", answer => SnapshotText.List(
            "(X + 1)^n modulo X^13 - 1 and n. Only a prime n leaves nothing between the two ends.",
            Arithmetic.Range(2, SnapshotR - 1).Select(n => Row(n, answer(Power(1, n, SnapshotR)))))),
    ];

    public override IReadOnlyList<Part> Parts => AksSigns.Parts;

    public override IEnumerable<BigInteger> Size(Question question) => question.Is(nameof(IAks.Power))
        ? new[] { question[1], question[2], question[0] }.Select(BigInteger.Abs)
        : base.Size(question);

    /// <summary>Step 5 is heavy, and so is a search for long roots or a large r.</summary>
    public override bool IsHeavy(Question question) => question.Method switch
    {
        nameof(IAks.IsPrime) => question[0] > 64,
        nameof(IAks.FindR) => question[0].GetBitLength() > 24,
        _ => NOf(question).GetBitLength() > 100,
    };

    public override IEnumerable<string> Working(Attempt attempt, Words words) => attempt.OutsideDomain
        ? base.Working(attempt, words)
        : new AksWorking(attempt.Question, Steps.InReport, words).Lines();

    protected override IEnumerable<string> WorkOut(Question question, Words words) =>
        new AksWorking(question, Steps.InExplanation, words).Lines();

    private static FormattableString Row(BigInteger n, string coefficients) => $"{n,2} {Value.Shown(coefficients)}";
}
