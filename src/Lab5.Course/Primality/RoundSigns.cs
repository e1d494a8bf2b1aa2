using Lab5.Course.Mathematics;
using Lab5.Grading.Judging;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;
using static Lab5.Course.CommonSigns;

namespace Lab5.Course.Primality;

/// <summary>How mistakes in one round are told apart.</summary>
internal static class RoundSigns
{
    private const int BitsOfDouble = 53;

    /// <summary>Coprime bases come first, because a gcd test before the round changes only the other answers.</summary>
    public static Part PartOf(PrimalityTask task) => new("round", attempt => attempt.Question.Is(PrimalityTask.Round))
    {
        Lenses = [attempt => IsSmallInput(attempt) && IsCoprime(attempt), IsSmallInput, _ => true],
        Signs =
        [
            new("sees-through-whole-numbers", DividesFirst),
            new("floating-point", part => LosesDigitsPast53Bits(part, task)),
            .. MachineIntegers.SignsOfDouble,
            new("machine-integer", MachineIntegers.Overflow),
            new("machine-integer", MachineIntegers.FailsOnLargeAlone) { ProvedBy = EditKind.MachineInteger },
            new("never-finishes-a-power", part => NeverFinishesAPower(part, task)),
        ],
    };

    private static BigInteger N(Attempt attempt) => attempt.Question[0];

    private static bool IsCoprime(Attempt attempt) => Arithmetic.Coprime(N(attempt), attempt.Question[1]);

    private static bool SaysPrime(Attempt attempt) => attempt.Answer.Text == PrimalityTask.ProbablyPrime;

    private static bool MustPass(Attempt attempt) => attempt.Expected == PrimalityTask.ProbablyPrime;

    /// <summary>Trial division: it errs only on composites, and no base at all fools it on those.</summary>
    private static bool DividesFirst(Evidence part)
    {
        Evidence small = part.Where(IsSmallInput);
        HashSet<BigInteger> divided = [.. small.Wrong.Select(N)];
        if (!small.Complete || divided.Count < 2 || divided.Any(Arithmetic.IsPrime) || part.Wrong.Any(SaysPrime))
        {
            return false;
        }

        IEnumerable<Attempt> onDivided = small.Attempts.Where(attempt => divided.Contains(N(attempt)));
        return onDivided.All(attempt => attempt.Answer.Text == PrimalityTask.Composite)
            && divided.All(n => Arithmetic.SmallFactor(n) is { } factor && !PassesAMultipleOf(factor));

        bool PassesAMultipleOf(int factor) =>
            small.Attempts.Any(attempt => SaysPrime(attempt) && N(attempt) > factor && N(attempt) % factor == 0);
    }

    /// <summary>
    /// Right while the power fits a double, already wrong where it would still fit a long, and mostly wrong on primes
    /// beyond that.
    /// </summary>
    private static bool LosesDigitsPast53Bits(Evidence part, PrimalityTask task)
    {
        Evidence small = part.Where(attempt => IsSmallInput(attempt) && attempt.Answer.Kind != AnswerKind.Unasked);
        Attempt[] beyondLong = [.. small.Attempts.Where(attempt => MustPass(attempt) && BitsOfFirst(attempt) > 64)];
        return small.Wrong.Any(attempt => BitsOfFirst(attempt) is > BitsOfDouble and < Lengths.OfLong)
            && small.Wrong.All(attempt => BitsOfLargest(attempt) > BitsOfDouble)
            && beyondLong.Count(attempt => attempt.Right) * 2 <= beyondLong.Length;

        double BitsOfFirst(Attempt attempt) => BitsOfPower(attempt, task.Exponent(N(attempt)));

        // Miller–Rabin may raise the base afresh at each squaring, and then errs from the larger power on.
        double BitsOfLargest(Attempt attempt) =>
            Math.Max(BitsOfFirst(attempt), BitsOfPower(attempt, (N(attempt) - 1) / 2));
    }

    private static double BitsOfPower(Attempt attempt, BigInteger exponent) =>
        (double)exponent * BigInteger.Log(attempt.Question[1], 2);

    /// <summary>Never a wrong value, but out of time or memory on some number that would fit an int.</summary>
    private static bool NeverFinishesAPower(Evidence part, PrimalityTask task)
    {
        Attempt[] right = [.. part.Attempts.Where(attempt => attempt.Right)];
        return part.Wrong.All(attempt => N(attempt) > 1000 && GivesOut(attempt))
            && part.Wrong.Any(attempt => RanOutOfTimeOrMemory(attempt) && N(attempt) < int.MaxValue)
            && right.Any(attempt => N(attempt) > 2000)
            && !right.Any(attempt => MustPass(attempt) && task.Exponent(N(attempt)) > int.MaxValue);

        static bool GivesOut(Attempt attempt) => RanOutOfTimeOrMemory(attempt) || MachineIntegers.IsOverflow(attempt);
    }
}
