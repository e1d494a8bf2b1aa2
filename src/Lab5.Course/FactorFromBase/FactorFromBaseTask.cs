using Lab5.Course.Explaining;
using Lab5.Course.Mathematics;
using Lab5.Grading;
using Lab5.Grading.Judging;
using Lab5.Grading.Language;
using Lab5.Grading.Tasks;
using static Lab5.Course.FactorFromBase.FactorQuestions;
using static Lab5.Course.FactorFromBase.FactorSigns;
using static Lab5.Course.Mathematics.Arithmetic;

namespace Lab5.Course.FactorFromBase;

/// <summary>The contract bounds only what is asked, so no call must be refused.</summary>
public sealed class FactorFromBaseTask : LabTask
{
    public override string Id => "factor-from-base";

    public override Type Contract => typeof(IFactorFromBase);

    public override string FileName => "FactorFromBase.cs";

    public override IReadOnlyList<Check> Checks => field ??=
    [
        new("worked-examples", 1, _ => [Find(561, 2), Find(341, 2), Find(221, 174), Find(221, 137)]),
        new("small-numbers", 3, SmallNumbers),
        new("carmichael", 3, CarmichaelNumbers),
        new("large-numbers", 2, LargeNumbers, TimeFactor: 2) { InEveryBand = RootAndNone },
        new("edges", 1, Edges),
    ];

    /// <summary>The divisor is the student's choice, so the snapshot shows how it splits 221.</summary>
    public override IReadOnlyList<Snapshot> Snapshots =>
    [
        new("bases-of-221", answer => SnapshotText.List(
            "The bases that give away a factor of 221",
            from call in EveryBase(221)
            let found = answer(call)
            where found != None
            select (FormattableString)$"{call[1]} {(Divides(found, 221) ? "13*17" : found)}")),
    ];

    public override IReadOnlyList<Part> Parts => field ??= [Part.Domain with { Signs = FactorSigns.All }];

    public override Objection? Judge(Attempt attempt, IReadOnlyList<Attempt> earlier)
    {
        if (attempt.Expected == None)
        {
            return base.Judge(attempt, earlier);
        }

        if (Divides(attempt.Answer.Text, attempt.Question[0]))
        {
            return null;
        }

        string key = attempt.Answer.Text == None ? "factor-from-base.missed" : "factor-from-base.no-divisor";
        return new((_, words) => words[key, attempt.Question.Call, attempt.Answer.Text])
        {
            Expected = words => words["factor-from-base.expected", attempt.Expected],
        };
    }

    public override IEnumerable<string> Working(Attempt attempt, Words words) =>
        Squarings(ChainOf(attempt), Steps.InReport, words);

    public override Explanation Explain(IReadOnlyList<BigInteger> numbers, Words words) => numbers switch
    {
        [{ IsEven: false } n, { Sign: > 0 } a] when n >= 5 && Coprime(a, n) =>
            new([.. Squarings(new Chain(n, a), Steps.InExplanation, words)], []),
        [_, _] => throw new InputException("Find takes an odd n of at least 5, and a positive base coprime to it."),
        _ => throw new InputException("Give n and a base, as in 'explain factor-from-base 561 2'."),
    };

    private static IEnumerable<string> Squarings(Chain chain, int most, Words words)
    {
        string squares = Steps.Listed(chain.Squares.Take(chain.Settles + 1), most, " → ");
        return
        [
            words["factor-from-base.split", chain.N, Notation.Power(2, chain.S), chain.R],
            words["factor-from-base.chain", chain.A, chain.R, squares],
            chain.OddRoot is { } x
                ? words["factor-from-base.root", x, SharedWithN(x - 1), SharedWithN(x + 1)]
                : words[chain.IsStrongPass ? "factor-from-base.trivial" : "factor-from-base.never"],
        ];

        BigInteger SharedWithN(BigInteger number) => BigInteger.GreatestCommonDivisor(number, chain.N);
    }
}
