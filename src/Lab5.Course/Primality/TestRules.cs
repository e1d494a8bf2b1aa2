using Lab5.Course.Mathematics;
using Lab5.Grading.Judging;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;
using static System.FormattableString;

namespace Lab5.Course.Primality;

/// <summary>Judges <c>Test</c> by what it drew as well as by its verdict.</summary>
internal static class TestRules
{
    /// <summary>A right <c>Test</c> may divide by the primes up to here before it draws.</summary>
    public const int DividedUpTo = 1 << 16;

    /// <summary>That division settles every number below the square of the next prime.</summary>
    public static readonly BigInteger DrawsDueFrom = BigInteger.Pow(DividedUpTo + 1, 2);

    private static readonly Objection WrongVerdict = new((attempt, words) =>
        words[WhyWrong(attempt), attempt.Question.Call, attempt.Answer.Text, attempt.Question[0]]);

    public static bool HasNoSmallFactor(BigInteger n) => Arithmetic.LeastFactor(n, DividedUpTo) is null;

    public static bool IsRounds(Attempt attempt) => attempt.Purpose == Purpose.Randomness;

    public static Objection? Judge(Attempt attempt)
    {
        Objection? verdict = attempt.Answer.Text == attempt.Expected ? null : WrongVerdict;
        if (IsRounds(attempt))
        {
            return JudgeDraws(attempt) ?? verdict;
        }

        if (verdict is not null || attempt.Purpose == Purpose.Edges)
        {
            return verdict;
        }

        // The large numbers charge for the draws only if the rounds have not, so that one mistake costs one check.
        return JudgeDraws(attempt) is { } draws ? draws with { YieldsTo = IsRounds } : null;
    }

    /// <summary>
    /// A range is right if it is as wide as 2…n − 2, or as the handout's 2…n − 3. Code that draws from one that begins
    /// elsewhere is handed its bases less that shift, and gets the verdicts right only if it shifts them back.
    /// </summary>
    public static bool HasRightWidth(Draw draw, BigInteger n)
    {
        BigInteger top = draw.High - draw.Low + 2;
        return top == n - 2 || top == n - 3;
    }

    public static IEnumerable<Draw> DrawsOfWrongWidth(Attempt attempt)
    {
        BigInteger n = attempt.Question[0];
        return attempt.Answer.Draws.Where(draw => !HasRightWidth(draw, n));
    }

    private static Objection? JudgeDraws(Attempt attempt)
    {
        Answer answer = attempt.Answer;
        BigInteger rounds = attempt.Question[1];
        if (answer.DrawCount == 0)
        {
            return attempt.Question[0] >= DrawsDueFrom ? WrongCount(attempt, "none") with { Foremost = true } : null;
        }

        if (DrawsOfWrongWidth(attempt).Any())
        {
            return WrongRange(attempt, DrawsOfWrongWidth(attempt).First());
        }

        // A tiny n has so few bases that one comes twice, and code may draw again for it.
        int repeats = answer.Draws.Count - answer.Draws.DistinctBy(draw => draw.Drawn).Count();
        if (answer.DrawCount - repeats > rounds)
        {
            return WrongCount(attempt, "many");
        }

        bool stoppedShort = answer.DrawCount < rounds && answer.Text == PrimalityTask.ProbablyPrime;
        return stoppedShort ? WrongCount(attempt, "few") : null;
    }

    private static Objection WrongRange(Attempt attempt, Draw draw)
    {
        BigInteger top = attempt.Question[0] - 2;
        return new((_, words) => words["primality.draws.range", attempt.Question.Call, draw.Low, draw.High, top])
        {
            Expected = _ => Invariant($"Between(2, {top})"),
            Actual = _ => Invariant($"Between({draw.Low}, {draw.High})"),
        };
    }

    private static Objection WrongCount(Attempt attempt, string key)
    {
        BigInteger rounds = attempt.Question[1];
        long drawn = attempt.Answer.DrawCount;
        string expected = attempt.Expected == PrimalityTask.Composite ? "up-to" : "count";
        return new((_, words) => words[$"primality.draws.{key}", attempt.Question.Call, drawn, rounds])
        {
            Expected = words => words[$"primality.draws.{expected}", rounds],
            Actual = words => words["primality.draws.count", drawn],
        };
    }

    private static string WhyWrong(Attempt attempt) => attempt.Question[0] switch
    {
        var n when Arithmetic.IsPrime(n) => "primality.wrong.prime",
        { IsEven: true } => "primality.wrong.even",
        _ when attempt.Expected == PrimalityTask.Composite => "primality.wrong.witness-handed",
        _ => "primality.wrong.liars-handed",
    };
}
