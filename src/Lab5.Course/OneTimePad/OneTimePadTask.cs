using Lab5.Course.Explaining;
using Lab5.Grading.Judging;
using Lab5.Grading.Language;
using Lab5.Grading.Tasks;
using static Lab5.Course.OneTimePad.PadQuestions;

namespace Lab5.Course.OneTimePad;

internal sealed class OneTimePadTask : LabTask
{
    /// <summary>Only this check looks at the arrays after a call, so that writing to them is charged once.</summary>
    private static readonly Check KeepsArguments = new("keeps-arguments", 1, BothMethods);

    public override string Id => "one-time-pad";

    public override Type Contract => typeof(IOneTimePad);

    public override IReadOnlyList<Check> Checks => field ??=
    [
        new("worked-examples", 1, _ => WorkedExamples()),
        new("apply", 2, EqualLengths) { Purpose = Purpose.SmallInputs },
        new("longer-pad", 2, LongerPads),
        new("recover", 2, SecondMessages) { Purpose = Purpose.SmallInputs },
        KeepsArguments,
        new("long-messages", 1, LongMessages) { Purpose = Purpose.LargeInputs },
        new("edges", 1, Edges),
    ];

    public override IReadOnlyList<Part> Parts => PadSigns.Parts;

    public override Objection? Judge(Attempt attempt, IReadOnlyList<Attempt> earlier)
    {
        bool wroteToArguments = attempt.Check == KeepsArguments.Id && attempt.Answer.ChangedArguments;
        return base.Judge(attempt, earlier) ?? (wroteToArguments ? PadSigns.ChangedArguments : null);
    }

    public override IEnumerable<string> Working(Attempt attempt, Words words)
    {
        if (attempt.OutsideDomain)
        {
            return base.Working(attempt, words);
        }

        if (attempt.Objection == PadSigns.ChangedArguments)
        {
            return [words["one-time-pad.changed.working"]];
        }

        Question question = attempt.Question;
        int[] shown = [.. Enumerable.Range(0, InputOf(question).Count).Skip(attempt.FirstDifference).Take(2)];
        return [Lengths(question, words), .. shown.SelectMany(i => StepsAt(question, i, words))];
    }

    protected override IEnumerable<string> WorkOut(Question question, Words words)
    {
        bool isPair = question.Is(Apply) || question.List(0).Count == question.List(1).Count;
        if (!isPair || HasShortPad(question))
        {
            throw new ArgumentException("The lengths do not fit.");
        }

        IReadOnlyList<BigInteger> input = InputOf(question);
        BigInteger[] answer = Xor(input, PadOf(question));
        return
        [
            Lengths(question, words),
            .. Steps.Some(input.Count, i => string.Join(' ', StepsAt(question, i, words)), Steps.InExplanation, words),
            words["one-time-pad.answer", Value.Shown(Value.Of(answer))],
        ];
    }

    private static string Lengths(Question question, Words words) =>
        words["one-time-pad.lengths", InputOf(question).Count, PadOf(question).Count];

    private static IEnumerable<string> StepsAt(Question question, int i, Words words)
    {
        BigInteger input = InputOf(question)[i], pad = PadOf(question)[i];
        if (!question.Is(Apply))
        {
            yield return words["one-time-pad.pad", i, question.List(0)[i], question.List(1)[i], pad];
        }

        yield return words["one-time-pad.byte", i, input, pad, input ^ pad, Bits(input), Bits(pad), Bits(input ^ pad)];
    }

    private static string Bits(BigInteger number) => $"{(byte)number:B8}";
}
