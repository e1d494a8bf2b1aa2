using Lab5.Course.Mathematics;
using Lab5.Grading.Judging;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;

namespace Lab5.Course.Primality;

/// <summary>How mistakes in one round are told apart.</summary>
internal static class RoundSigns
{
    /// <summary>Bases coprime to n come first, because a gcd test before the round changes the answers only on the others.</summary>
    public static Part PartOf(PrimalityTask task) => new("round", attempt => attempt.Question.Is(PrimalityTask.Round))
    {
        Lenses = [attempt => IsSmall(attempt) && Arithmetic.Coprime(attempt.Question[0], attempt.Question[1]), IsSmall, _ => true],
        Signs =
        [
            new("sees-through-whole-numbers", SeesThroughWholeNumbers),
            new("floating-point", part => LosesDigitsPast53Bits(part, task) || MachineIntegers.OverflowOfDouble(part)),
            new("machine-integer", part => MachineIntegers.Overflow(part) || WrapsAPowerOfTwo(part)),
            new("never-finishes-a-power", part => NeverFinishesAPower(part, task)),
        ],
    };

    private static bool IsSmall(Attempt attempt) => attempt.Check == "small-numbers";

    /// <summary>Trial division: wherever it errs, it is a composite on which no base at all fools it.</summary>
    private static bool SeesThroughWholeNumbers(Evidence part)
    {
        Evidence small = part.Where(IsSmall);
        var unmasked = small.Wrong.Select(attempt => attempt.Question[0]).ToHashSet();
        return small.Complete && unmasked.Count > 1 && !unmasked.Any(Arithmetic.IsPrime)
            && part.Wrong.All(attempt => attempt.Answer.Text != PrimalityTask.ProbablyPrime)
            && small.Attempts.All(attempt => attempt.Answer.Text == PrimalityTask.Composite || !unmasked.Contains(attempt.Question[0]))
            && unmasked.All(n => Arithmetic.SmallFactor(n) is { } factor
                && !small.Attempts.Any(attempt => attempt.Answer.Text == PrimalityTask.ProbablyPrime && attempt.Question[0] > factor && attempt.Question[0] % factor == 0));
    }

    /// <summary>Right while the power fits a double, already wrong where it would still fit a long, and mostly wrong on primes beyond.</summary>
    private static bool LosesDigitsPast53Bits(Evidence part, PrimalityTask task)
    {
        Evidence small = part.Where(attempt => IsSmall(attempt) && attempt.Answer.Kind != AnswerKind.Unasked);
        if (small.Wrong.Count == 0 || small.Wrong.Any(attempt => Bits(attempt, attempt.Question[0] - 1) <= 53))
        {
            return false;
        }

        // Miller–Rabin may raise the base afresh at each squaring, and then errs from the larger power on.
        Attempt[] beyond = [.. small.Attempts.Where(attempt => attempt.Expected == PrimalityTask.ProbablyPrime && Bits(attempt, task.Exponent(attempt.Question[0])) > 64)];
        return small.Wrong.Any(attempt => Bits(attempt, task.Exponent(attempt.Question[0])) is > 53 and < 63)
            && small.Wrong.All(attempt => Bits(attempt, BigInteger.Max(task.Exponent(attempt.Question[0]), (attempt.Question[0] - 1) / 2)) > 53)
            && beyond.Count(attempt => attempt.Right) * 2 <= beyond.Length;

        static double Bits(Attempt attempt, BigInteger exponent) => (double)exponent * BigInteger.Log(attempt.Question[1], 2);
    }

    /// <summary>Wrong only where n − 1 has so many twos that 2^s no longer fits an int.</summary>
    private static bool WrapsAPowerOfTwo(Evidence part) => part.Complete && part.Wrong.All(attempt => BigInteger.TrailingZeroCount(attempt.Question[0] - 1) >= 31);

    /// <summary>Never a wrong value, but out of time or memory on some number that would fit an int.</summary>
    private static bool NeverFinishesAPower(Evidence part, PrimalityTask task) =>
        part.Wrong.All(attempt => attempt.Question[0] > 1000 && (TooMuch(attempt) || MachineIntegers.IsOverflow(attempt)))
        && part.Wrong.Any(attempt => TooMuch(attempt) && attempt.Question[0] < int.MaxValue)
        && !part.Attempts.Any(attempt => attempt.Right && attempt.Expected == PrimalityTask.ProbablyPrime && task.Exponent(attempt.Question[0]) > int.MaxValue)
        && part.Attempts.Any(attempt => attempt.Right && attempt.Question[0] > 2000);

    private static bool TooMuch(Attempt attempt) => attempt.Answer.Kind is AnswerKind.Timeout or AnswerKind.SlowCheck or AnswerKind.OutOfMemory;
}
