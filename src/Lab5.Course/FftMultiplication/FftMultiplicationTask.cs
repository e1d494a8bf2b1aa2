using Lab5.Course.Mathematics;
using Lab5.Grading.Judging;
using Lab5.Grading.Language;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;
using static Lab5.Course.FftMultiplication.FourierQuestions;

namespace Lab5.Course.FftMultiplication;

internal sealed class FftMultiplicationTask : LabTask
{
    /// <summary>A question of some thousands of items.</summary>
    private const int HeavyCharacters = 8000;

    private static readonly Sign NegativeItems = new("negative-items", part => part.Wrong.All(IsRightButForSigns));

    public override string Id => "fft-multiplication";

    public override Type Contract => typeof(IFastFourier);

    public override IReadOnlyList<Check> Checks => field ??=
    [
        new("worked-examples", 1, _ => WorkedExamples()),
        new("transform", 2, ShortTransforms) { Purpose = Purpose.SmallInputs },
        new("convolve", 2, ShortConvolutions) { Purpose = Purpose.SmallInputs },
        new("large-numbers", 1, LargePrimes),
        new("long-lists", 3, Longest, TimeFactor: 2) { InEveryBand = EveryLength },
        new("edges", 1, Edges),
    ];

    public override IReadOnlyList<Part> Parts => field ??=
    [
        Part.Domain with
        {
            Holds = attempt => IsShort(attempt) && attempt.Question.Is(Transform),
            Signs = [NegativeItems, CommonSigns.MachineInteger],
        },
        new("convolve", attempt => IsShort(attempt) && !attempt.Question.Is(Transform))
        {
            Needs = Part.Domain.Id,
            Lenses = Part.Domain.Lenses,
        },
        new("speed", attempt => IsHeavy(attempt.Question)) { Signs = [new("quadratic", IsRightButSlow)] },
        Part.Refusals,
    ];

    public override bool IsHeavy(Question question) => question.Text.Length > HeavyCharacters;

    public override IEnumerable<string> Working(Attempt attempt, Words words)
    {
        if (attempt.OutsideDomain)
        {
            return base.Working(attempt, words);
        }

        var working = new FourierWorking(attempt.Question, words);
        return attempt.Answer.Kind == AnswerKind.Timeout ? [working.Cost()] : working.For(attempt.FirstDifference);
    }

    protected override IEnumerable<string> WorkOut(Question question, Words words) =>
        new FourierWorking(question, words).Whole();

    private static bool IsRightButForSigns(Attempt attempt)
    {
        BigInteger p = attempt.Question.Numbers.Last();
        return Value.Numbers(attempt.Answer.Text) is { } items
            && items.Any(item => item.Sign < 0)
            && Value.Of(items.Select(item => Arithmetic.Mod(item, p))) == attempt.Expected;
    }

    private bool IsShort(Attempt attempt) => !attempt.OutsideDomain && !IsHeavy(attempt.Question);

    private bool IsRightButSlow(Evidence part) =>
        part.Wrong.All(attempt => attempt.Answer.Kind == AnswerKind.Timeout)
        && !part.Whole.Wrong.Any(attempt => IsShort(attempt) && attempt.Purpose == Purpose.SmallInputs);
}
