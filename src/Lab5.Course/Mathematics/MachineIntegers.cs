using Lab5.Grading.Judging;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;

namespace Lab5.Course.Mathematics;

/// <summary>The sign of arithmetic in <c>int</c> or <c>long</c>, in any task.</summary>
public static class MachineIntegers
{
    /// <summary>The largest number whose square fits an int.</summary>
    private const int SafeToSquare = 46_340;

    /// <summary>A number goes through a double: it has grown infinite, or the exact formula mends the code.</summary>
    internal static IEnumerable<Sign> SignsOfDouble =>
    [
        new("through-a-double", OverflowOfDouble),
        new("through-a-double", FailsOnLargeAlone) { ProvedBy = EditKind.FloatingPoint },
    ];

    /// <summary>Right on all small arguments, never slow, and somewhere a cast to a machine integer throws.</summary>
    public static bool Overflow(Evidence part) => FailsOnLargeAlone(part, IsOverflow);

    /// <summary>The same, where the cast that throws is from a double that has grown infinite.</summary>
    public static bool OverflowOfDouble(Evidence part) => FailsOnLargeAlone(part, IsInfinite);

    public static bool IsOverflow(Attempt attempt) =>
        attempt.Answer is { Kind: AnswerKind.Exception, Error: ErrorKind.Overflow };

    /// <summary>Many faults do this, so it names none by itself.</summary>
    internal static bool FailsOnLargeAlone(Evidence part) => part.Wrong.All(HasLargeArgument);

    private static bool IsInfinite(Attempt attempt) =>
        attempt.Answer is { Kind: AnswerKind.Exception, Error: ErrorKind.NotFinite };

    private static bool HasLargeArgument(Attempt attempt) =>
        attempt.Question.Numbers.Any(number => BigInteger.Abs(number) > SafeToSquare);

    private static bool FailsOnLargeAlone(Evidence part, Func<Attempt, bool> throws) =>
        part.Wrong.Any(throws)
        && part.Wrong.All(HasLargeArgument)
        && part.Wrong.All(attempt => attempt.Answer.Kind == AnswerKind.Value || throws(attempt));
}
