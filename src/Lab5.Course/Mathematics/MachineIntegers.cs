using Lab5.Grading.Judging;
using Lab5.Grading.Running;

namespace Lab5.Course.Mathematics;

/// <summary>The sign of arithmetic in <c>int</c> or <c>long</c>, in any task.</summary>
public static class MachineIntegers
{
    /// <summary>The largest number whose square fits an int.</summary>
    private const int SafeToSquare = 46_340;

    /// <summary>Right on all small arguments, never slow, and somewhere a cast to a machine integer throws.</summary>
    public static bool Overflow(Evidence part) =>
        part.Wrong.All(attempt => attempt.Question.Numbers.Any(number => BigInteger.Abs(number) > SafeToSquare) && (attempt.Answer.Kind == AnswerKind.Value || IsOverflow(attempt)))
        && part.Wrong.Any(IsOverflow);

    public static bool IsOverflow(Attempt attempt) =>
        attempt.Answer.Kind == AnswerKind.Exception && attempt.Answer.Detail.StartsWith(nameof(OverflowException), StringComparison.Ordinal);
}
