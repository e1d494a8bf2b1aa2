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

    /// <summary>Never a wrong value, and no end on large numbers. Such code often has a counter that overflows further on.</summary>
    public static Sign TooSlow { get; } = new("too-slow", part =>
        Part.Works(part) && part.Wrong.Any(IsUnfinished) && part.Wrong.All(attempt =>
            attempt.Question.Numbers.Any(number => number > Small) && (IsUnfinished(attempt) || MachineIntegers.IsOverflow(attempt))));

    public static Sign MachineInteger { get; } = new("casts-to-a-machine-integer", part => Part.Works(part) && MachineIntegers.Overflow(part));

    /// <summary>The first argument is a.</summary>
    public static Sign NegativeA { get; } = new("only-negative-a", part => Part.Works(part.Whole) && part.Wrong.All(attempt => attempt.Question[0] < 0));

    /// <summary>For <see cref="Part.Inherits"/>: one of these tasks, which students like to call, is written and is wrong on ordinary input.</summary>
    public static Func<Evidence, IReadOnlyDictionary<string, Evidence>, bool> MayCall(params string[] tasks) => (part, earlier) =>
        part.Wrong.Any(IsWritten)
        && tasks.Any(task => earlier.GetValueOrDefault(task)?.Wrong.Any(attempt => attempt.Check is not ("edges" or "rounds") && IsWritten(attempt)) == true);

    private static bool IsWritten(Attempt attempt) => attempt.Answer.Kind != AnswerKind.NotStarted;

    private static bool IsUnfinished(Attempt attempt) => attempt.Answer.Kind is AnswerKind.Timeout or AnswerKind.SlowCheck or AnswerKind.OutOfMemory;
}
