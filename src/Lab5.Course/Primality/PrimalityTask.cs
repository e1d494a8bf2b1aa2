using Lab5.Course.Mathematics;
using Lab5.Grading;
using Lab5.Grading.Judging;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;
using Lab5.Grading.Tasks;

namespace Lab5.Course.Primality;

/// <summary>
/// What the three tests share: the questions, the rules of <c>Test</c>, and the signs of mistakes. They differ in one
/// round.
/// </summary>
public abstract class PrimalityTask : LabTask
{
    internal const string Round = nameof(IPrimalityTest.TestWithBase);
    internal const string Test = nameof(IPrimalityTest.Test);
    internal const string Composite = nameof(Verdict.Composite);
    internal const string ProbablyPrime = nameof(Verdict.ProbablyPrime);

    private const int HeavyRounds = 20;

    protected PrimalityTask(
        int workedExamples,
        int smallNumbers,
        int primes,
        int carmichael,
        int pseudoprimes,
        int largeNumbers,
        int rounds,
        int edges)
    {
        Checks =
        [
            new("worked-examples", workedExamples, _ => RoundQuestions.WorkedExamples()),
            new("small-numbers", smallNumbers, _ => RoundQuestions.SmallNumbers()),
            new("primes", primes, RoundQuestions.PrimesAndPlainComposites)
            {
                InEveryBand = PrimalityBands.PrimesAndComposites,
            },
            new("carmichael", carmichael, RoundQuestions.Carmichael),
            new("pseudoprimes", pseudoprimes, RoundQuestions.Pseudoprimes) { InEveryBand = PrimalityBands.Liars },
            new("large-numbers", largeNumbers, BothMethodsOnLargeNumbers, TimeFactor: 4)
            {
                InEveryBand = PrimalityBands.LargeNumbers,
            },
            new("rounds", rounds, dice => TestQuestions.Rounds(dice, this)) { InEveryBand = PrimalityBands.Rounds },
            new("edges", edges, TestQuestions.Edges),
        ];
    }

    public override IReadOnlyList<Check> Checks { get; }

    public override IReadOnlyList<Snapshot> Snapshots => [LiarViews.LiarsOf221, LiarViews.BaseTwoPseudoprimes];

    public override IReadOnlyList<Part> Parts => field ??= [RoundPart, .. TestSigns.Parts, Part.Refusals];

    public override IReadOnlyList<Slip> Slips => TestSlips.All;

    public override Lending? Lends => field ??= Loan is null ? null : SymbolLending.Of(Loan);

    protected virtual Part RoundPart => RoundSigns.PartOf(this);

    /// <summary>Whether one round says "probably prime".</summary>
    public abstract bool Passes(Chain chain);

    /// <summary>The exponent of the power that a round begins with.</summary>
    public abstract BigInteger Exponent(BigInteger n);

    /// <summary>One round by the handout's steps.</summary>
    /// <param name="most">How many items of a long list to show.</param>
    public abstract IEnumerable<string> Steps(Chain chain, Words words, int most);

    public override IEnumerable<BigInteger> Size(Question question) =>
        question.Is(Round) ? [question[0], question[1]] : [BigInteger.Abs(question[0]), 0, BigInteger.Abs(question[1])];

    public override bool IsHeavy(Question question) =>
        base.IsHeavy(question) || (question.Is(Test) && question[1] > HeavyRounds);

    public override (BigInteger Low, BigInteger High)? RangeOfScript(Question question) =>
        question.Is(Test) ? (2, question[0] - 2) : null;

    public override Objection? Judge(Attempt attempt, IReadOnlyList<Attempt> earlier)
    {
        if (attempt.Question.Is(Test))
        {
            return TestRules.Judge(attempt);
        }

        return attempt.Answer.Text == attempt.Expected ? null : PrimalityWorking.WrongRound;
    }

    public override IEnumerable<string> Working(Attempt attempt, Words words) => attempt.Question.Is(Test)
        ? PrimalityWorking.OfTest(this, attempt, words)
        : PrimalityWorking.OfRound(this, new Chain(attempt.Question[0], attempt.Question[1]), words, most: 4);

    public override Explanation Explain(IReadOnlyList<BigInteger> numbers, Words words) => numbers switch
    {
        [] or [_, _, _, ..] => throw new InputException(
            $"Give n and a base, as in 'explain {Id} 221 174', or n alone for a map of its liars."),
        [var n, ..] when n < 5 || n.IsEven => throw new InputException(
            "A round needs an odd n of at least 5. "
            + "Test settles 2, 3 and the even numbers without one, and refuses n < 2."),
        [var n] => LiarViews.Map(n, words),
        [var n, var a] when a >= 2 && a <= n - 2 => ExplainRound(new Chain(n, a), words),
        _ => throw new InputException(
            "The base must be from 2 to n − 2. The bases 1 and n − 1 pass for every odd n, so they tell nothing."),
    };

    public override IEnumerable<Question> FollowUps(Evidence evidence) => LoopSigns.FollowUps(evidence);

    public override Picture? Picture(Evidence evidence, Words words) => LiarViews.Picture(evidence, words);

    private static IEnumerable<Question> BothMethodsOnLargeNumbers(Dice dice) =>
        [.. RoundQuestions.LargeNumbers(dice), .. TestQuestions.LargeNumbers(dice)];

    private Explanation ExplainRound(Chain chain, Words words)
    {
        string heading = words["primality.heading", Title(words), chain.N, chain.A];
        return new Explanation([heading, "", .. PrimalityWorking.OfRound(this, chain, words, most: 40)], []);
    }
}
