using Lab5.Course.Mathematics;
using Lab5.Grading.Judging;
using Lab5.Grading.Tasks;
using static Lab5.Course.CoinFlip.CommitRules;

namespace Lab5.Course.CoinFlip;

internal static class CoinSigns
{
    public static IReadOnlyList<Part> Parts { get; } =
    [
        Part.Domain with
        {
            Holds = attempt => !attempt.OutsideDomain && !IsCommit(attempt),
            Inherits = MayCallOwnTest,
            Signs = [new("weak-test", part => Part.Works(part) && part.Wrong.All(OpensWithPseudoprime))],
        },
        new("commit", attempt => !attempt.OutsideDomain && IsCommit(attempt))
        {
            Inherits = MayCallOwnTest,
            Signs =
            [
                Always("ignores-the-source", DrewNothing),
                Always("same-prime", SamePrime),
                Always("equal-primes", EqualPrimes),
                Always("wrong-length", WrongLength),
                Always("wrong-side", WrongSide),
            ],
        },
        Part.Refusals,
    ];

    private static bool IsCommit(Attempt attempt) => attempt.Question.Is(CoinQuestions.Commit);

    private static bool MayCallOwnTest(Evidence part, IReadOnlyDictionary<string, Evidence> earlier) =>
        CommonSigns.MayCall("miller-rabin", "deterministic-miller", "prime-generator")(part, earlier);

    /// <summary>Every failure is of this one kind, in code that gives more than one pair.</summary>
    private static Sign Always(string name, Objection objection) => new(name, part =>
        part.Wrong.All(attempt => attempt.Objection == objection)
        && part.Attempts.DistinctBy(attempt => attempt.Answer.Text).Skip(1).Any());

    private static bool OpensWithPseudoprime(Attempt attempt)
    {
        BigInteger p = attempt.Question[1];
        bool opened = Value.Truth(attempt.Answer.Text) is not null;
        return opened && (IsPseudoprime(p) || IsPseudoprime(attempt.Question[0] / p));
    }

    private static bool IsPseudoprime(BigInteger n) =>
        n > 1 && !Arithmetic.IsPrime(n) && BigInteger.ModPow(2, n - 1, n).IsOne;
}
