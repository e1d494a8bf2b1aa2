using Lab5.Grading.Judging;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;
using static Lab5.Course.OneTimePad.PadQuestions;

namespace Lab5.Course.OneTimePad;

internal static class PadSigns
{
    public static Objection ChangedArguments { get; } =
        new((attempt, words) => words["one-time-pad.changed.message", attempt.Question.Call])
        {
            Expected = words => words["one-time-pad.changed.expected"],
            Actual = words => words["one-time-pad.changed.actual"],
        };

    public static IReadOnlyList<Part> Parts { get; } =
    [
        Part.Domain with
        {
            Holds = attempt => IsAboutValues(attempt) && attempt.Question.Is(Apply),
            Signs =
            [
                new("refuses-a-longer-pad", part => part.Wrong.All(IsLongerPadRefused)),
                new("as-long-as-the-pad", part => part.Wrong.All(IsAsLongAsThePad)),
            ],
        },
        new("recover", attempt => IsAboutValues(attempt) && !attempt.Question.Is(Apply))
        {
            Needs = Part.Domain.Id,
            Lenses = Part.Domain.Lenses,
        },
        new("arguments", attempt => attempt.Objection == ChangedArguments)
        {
            Signs = [new("writes-to-its-arguments", _ => true)],
        },
        Part.Refusals with
        {
            Signs = [new("repeats-the-pad", RepeatsThePad), .. Part.Refusals.Signs.Select(UnlessThePadRepeats)],
        },
    ];

    /// <summary>If two signs fit, neither is named. So the general one gives way.</summary>
    private static Sign UnlessThePadRepeats(Sign general) =>
        general with { Fits = part => general.Fits(part) && !RepeatsThePad(part) };

    private static bool IsAboutValues(Attempt attempt) =>
        !attempt.OutsideDomain && attempt.Objection != ChangedArguments;

    private static bool HasLongerPad(Attempt attempt) =>
        PadOf(attempt.Question).Count > InputOf(attempt.Question).Count;

    private static bool IsLongerPadRefused(Attempt attempt) =>
        HasLongerPad(attempt) && attempt.Answer.Kind == AnswerKind.Refusal;

    private static bool IsAsLongAsThePad(Attempt attempt) =>
        HasLongerPad(attempt) && Value.Numbers(attempt.Answer.Text)?.Count == PadOf(attempt.Question).Count;

    private static bool RepeatsThePad(Evidence part) => part.Wrong.Any(attempt =>
    {
        IReadOnlyList<BigInteger> pad = PadOf(attempt.Question);
        IEnumerable<BigInteger> repeated = InputOf(attempt.Question).Select((one, i) => one ^ pad[i % pad.Count]);
        return HasShortPad(attempt.Question) && pad.Count > 0 && attempt.Answer.Text == Value.Of(repeated);
    });
}
