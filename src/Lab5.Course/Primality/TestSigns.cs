using Lab5.Course.Mathematics;
using Lab5.Grading.Judging;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;
using static Lab5.Course.CommonSigns;

namespace Lab5.Course.Primality;

/// <summary>The parts of <c>Test</c>, and how mistakes in its range and at its edges are told apart.</summary>
internal static class TestSigns
{
    public static IReadOnlyList<Part> Parts { get; } =
    [
        new("range", attempt => TestRules.IsRounds(attempt) || HasWrongWidthOnLargeNumber(attempt))
        {
            Signs =
            [
                new("draws-trivial-bases", DrawsTrivialBases),
                new("draws-from-another-range", DrawsFromAnotherRange),
                new("draw-not-shifted-back", UsesAShiftedDrawAsItIs),
            ],
        },
        LoopSigns.Part,
        new("casts", attempt => attempt.Question.Is(PrimalityTask.Test) && MachineIntegers.IsOverflow(attempt))
        {
            Signs = [new("casts-to-a-machine-integer", OverflowsOutsideTheRound)],
        },
        new("two-and-three", attempt => IsEdge(attempt) && attempt.Question[0] < 4)
        {
            Signs = [new("two-is-even", CallsTwoComposite), new("no-case-for-three", RefusesThree)],
        },
        new("evens", attempt => IsEdge(attempt) && attempt.Question[0] >= 4)
        {
            Signs = [new("rounds-on-even-numbers", DrawsForEvenNumbers)],
        },
    ];

    private static bool HasWrongWidthOnLargeNumber(Attempt attempt) =>
        attempt.Purpose == Purpose.LargeInputs && HasWrongWidth(attempt);

    private static bool HasWrongWidth(Attempt attempt) => TestRules.DrawsOfWrongWidth(attempt).Any();

    /// <summary>Every range is 2…n − 2 with 0, 1, n − 1 or n added.</summary>
    private static bool DrawsTrivialBases(Evidence part)
    {
        return part.Wrong.Any(attempt => attempt.Answer.Draws.Count > 0) && part.Attempts.All(AllTooWide);

        static bool AllTooWide(Attempt attempt) =>
            attempt.Answer.Draws.All(draw => IsSlightlyTooWide(draw, attempt.Question[0]));

        static bool IsSlightlyTooWide(Draw draw, BigInteger n) =>
            !TestRules.HasRightWidth(draw, n) && draw.Low >= 0 && draw.Low <= 2 && draw.High >= n - 3 && draw.High <= n;
    }

    private static bool DrawsFromAnotherRange(Evidence part) =>
        part.Wrong.Any(HasWrongWidth) && !DrawsTrivialBases(part);

    /// <summary>The verdicts fit a right loop on the numbers as drawn, and not on the shifted bases.</summary>
    private static bool UsesAShiftedDrawAsItIs(Evidence part) =>
        !part.Wrong.Any(HasWrongWidth)
        && LoopRun.AllOf(part, LoopRun.ShiftedBack).Any(run => run.DrawCount > 0 && !run.IsRight)
        && LoopRun.AllOf(part, LoopRun.AsDrawn).All(run => run.DrawCount == 0 || run.IsRight);

    private static bool CallsTwoComposite(Evidence part) =>
        Part.Works(part.Whole)
        && part.Complete
        && part.Wrong.All(attempt => attempt.Question[0] == 2 && attempt.Answer.Text == PrimalityTask.Composite);

    /// <summary>The draw for 3 throws. A check of the arguments that is too strict refuses more.</summary>
    private static bool RefusesThree(Evidence part)
    {
        Evidence tests = part.Whole.Where(attempt => attempt.Question.Is(PrimalityTask.Test));
        HashSet<BigInteger> refused =
            [.. tests.Wrong.Where(attempt => attempt.Answer.Kind == AnswerKind.Refusal).Select(one => one.Question[0])];
        bool drawsForEvens = tests.Attempts.Any(attempt => attempt.Question[0].IsEven && attempt.Answer.DrawCount > 0);
        return Part.Works(part.Whole)
            && refused.Contains(3)
            && refused.All(n => n <= 4)
            && (drawsForEvens || !refused.Contains(2));
    }

    /// <summary>For n = 4 the range 2…n − 3 is empty, so the draw itself throws.</summary>
    private static bool DrawsForEvenNumbers(Evidence part) =>
        Part.Works(part.Whole)
        && part.Wrong.Any(attempt => attempt.Answer.DrawCount > 0)
        && part.Wrong.All(attempt => attempt.Answer.DrawCount > 0 || RefusesFour(attempt));

    private static bool RefusesFour(Attempt attempt) =>
        attempt.Question[0] == 4 && attempt.Answer.Kind == AnswerKind.Refusal;

    /// <summary>No round has thrown, so the cast that throws is in the loop.</summary>
    private static bool OverflowsOutsideTheRound(Evidence part) =>
        MachineIntegers.Overflow(part)
        && !part.Whole.Wrong.Any(attempt => attempt.Question.Is(PrimalityTask.Round) && !attempt.Answer.IsFinished);
}
