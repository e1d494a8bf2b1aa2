using Lab5.Grading.Judging;
using Lab5.Grading.Running;

namespace Lab5.Course.Mathematics;

/// <summary>The sign of arithmetic in <c>int</c> or <c>long</c>, in any task.</summary>
public static class MachineIntegers
{
    /// <summary>The largest number whose square fits an int.</summary>
    private const int SafeToSquare = 46_340;

    /// <summary>Right on all small arguments, never slow, and somewhere a cast to a machine integer throws.</summary>
    public static bool Overflow(Evidence part) => FailsOnLargeAlone(part, IsOverflow);

    /// <summary>The same, where the cast that throws is from a double that has grown infinite.</summary>
    public static bool OverflowOfDouble(Evidence part) => FailsOnLargeAlone(part, IsInfinite);

    public static bool IsOverflow(Attempt attempt) => ThrowsOverflow(attempt) && !IsInfinite(attempt);

    private static bool FailsOnLargeAlone(Evidence part, Func<Attempt, bool> throws) =>
        part.Wrong.All(attempt => attempt.Question.Numbers.Any(number => BigInteger.Abs(number) > SafeToSquare) && (attempt.Answer.Kind == AnswerKind.Value || throws(attempt)))
        && part.Wrong.Any(throws);

    private static bool ThrowsOverflow(Attempt attempt) =>
        attempt.Answer.Kind == AnswerKind.Exception && attempt.Answer.Detail.StartsWith(nameof(OverflowException), StringComparison.Ordinal);

    /// <summary>These are BigInteger's own words, which the worker gives in English on every system.</summary>
    private static bool IsInfinite(Attempt attempt) =>
        ThrowsOverflow(attempt) && (attempt.Answer.Detail.Contains("infinity", StringComparison.Ordinal) || attempt.Answer.Detail.Contains("not a number", StringComparison.Ordinal));
}
