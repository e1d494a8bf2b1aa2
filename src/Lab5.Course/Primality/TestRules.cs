using Lab5.Course.Mathematics;
using Lab5.Grading.Judging;
using Lab5.Grading.Running;

namespace Lab5.Course.Primality;

/// <summary>Judges <c>Test</c> by what it drew as well as by its verdict.</summary>
internal static class TestRules
{
    /// <summary>Dividing by primes below 2¹⁶ settles any smaller number, so only above this are draws counted.</summary>
    public static readonly BigInteger CountedAbove = BigInteger.One << 32;

    private static readonly Objection WrongVerdict = new((attempt, words) => words[
        attempt.Question[0].IsEven && attempt.Question[0] > 2 ? "primality.wrong.even"
        : Arithmetic.IsPrime(attempt.Question[0]) ? "primality.wrong.prime"
        : attempt.Expected == PrimalityTask.Composite ? "primality.wrong.witness-handed"
        : "primality.wrong.liars-handed",
        attempt.Question.Call,
        attempt.Answer.Text,
        attempt.Question[0]]);

    public static Objection? Judge(Attempt attempt)
    {
        (BigInteger n, BigInteger rounds, Answer answer) = (attempt.Question[0], attempt.Question[1], attempt.Answer);
        bool strict = attempt.Check == "rounds", counted = strict && n > CountedAbove;
        if (counted && answer.DrawCount == 0)
        {
            return Draws("none") with { Foremost = true };
        }

        // The large numbers only ask that the range reaches up to n, so that a wrong range is charged once.
        if (answer.Draws.Where(draw => strict ? !InRange(draw, n) : attempt.Check == "large-numbers" && draw.High < n - 4).ToList() is [var stray, ..])
        {
            return new Objection((_, words) => words["primality.draws.range", attempt.Question.Call, stray.Low, stray.High, n - 2])
            {
                Expected = _ => FormattableString.Invariant($"Between(2, {n - 2})"),
                Actual = _ => FormattableString.Invariant($"Between({stray.Low}, {stray.High})"),
            };
        }

        return counted && answer.DrawCount > rounds ? Draws("many")
            : counted && answer.DrawCount < rounds && answer.Text == PrimalityTask.ProbablyPrime ? Draws("few")
            : answer.Text == attempt.Expected ? null
            : WrongVerdict;

        Objection Draws(string key) => new((_, words) => words[$"primality.draws.{key}", attempt.Question.Call, answer.DrawCount, rounds])
        {
            Expected = words => words[attempt.Expected == PrimalityTask.Composite ? "primality.draws.up-to" : "primality.draws.count", rounds],
            Actual = words => words["primality.draws.count", answer.DrawCount],
        };
    }

    /// <summary>The handout prints a &lt; n − 2, which does no harm.</summary>
    public static bool InRange(Draw draw, BigInteger n) => draw.Low == 2 && (draw.High == n - 2 || draw.High == n - 3);
}
