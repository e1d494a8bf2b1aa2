using Lab5.Course.Mathematics;
using Lab5.Grading.Judging;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;

namespace Lab5.Course;

/// <summary>Signs of mistakes that can be made in many tasks.</summary>
public static class CommonSigns
{
    /// <summary>Even a loop of n steps is quick up to here.</summary>
    private const int Small = 10_000_000;

    public static Sign TooSlow { get; } = new("too-slow", IsTooSlow);

    public static Sign MachineInteger { get; } =
        new("casts-to-a-machine-integer", part => Part.Works(part) && MachineIntegers.Overflow(part));

    /// <summary>The first argument is a.</summary>
    public static Sign NegativeA { get; } =
        new("only-negative-a", part => Part.Works(part.Whole) && part.Wrong.All(attempt => attempt.Question[0] < 0));

    /// <summary>
    /// For <see cref="Part.Inherits"/>: one of these tasks, which students like to call, is written and is wrong on
    /// ordinary input.
    /// </summary>
    public static Func<Evidence, IReadOnlyDictionary<string, Evidence>, bool> MayCall(params string[] tasks) =>
        (part, earlier) => part.Wrong.Any(IsWritten) && tasks.Any(task => IsWrong(earlier.GetValueOrDefault(task)));

    internal static bool IsSmallInput(Attempt attempt) => attempt.Purpose == Purpose.SmallInputs;

    internal static bool IsOrdinary(Attempt attempt) => attempt.Purpose != Purpose.Edges;

    /// <summary>A call at the edge of the domain, but inside it.</summary>
    internal static bool IsEdge(Attempt attempt) => attempt.Purpose == Purpose.Edges && !attempt.OutsideDomain;

    internal static bool RanOutOfTimeOrMemory(Attempt attempt) =>
        attempt.Answer.Kind is AnswerKind.Timeout or AnswerKind.SlowCheck or AnswerKind.OutOfMemory;

    /// <summary>Never a wrong value, and no end on large numbers. Its counter may overflow further on.</summary>
    private static bool IsTooSlow(Evidence part) =>
        Part.Works(part)
        && part.Wrong.Any(RanOutOfTimeOrMemory)
        && part.Wrong.All(attempt => attempt.Question.Numbers.Any(number => number > Small))
        && part.Wrong.All(attempt => RanOutOfTimeOrMemory(attempt) || MachineIntegers.IsOverflow(attempt));

    private static bool IsWrong(Evidence? task) => task is not null && task.Wrong.Any(attempt =>
        attempt.Purpose is not (Purpose.Edges or Purpose.Randomness) && IsWritten(attempt));

    private static bool IsWritten(Attempt attempt) => attempt.Answer.Kind != AnswerKind.NotStarted;
}
