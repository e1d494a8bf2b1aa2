using Lab5.Course.Mathematics;
using Lab5.Grading.Judging;
using Lab5.Grading.Tasks;

namespace Lab5.Course.DeterministicMiller;

/// <summary>How mistakes in Miller's test are told apart. Programs choose their own bases, so answers differ.</summary>
internal static class MillerSigns
{
    /// <summary>These are enough below 2⁶⁴.</summary>
    public static IReadOnlyList<BigInteger> Bases { get; } = [.. Arithmetic.Range(2, 37).Where(Arithmetic.IsPrime)];

    public static IReadOnlyList<Part> Parts { get; } =
    [
        new("test", attempt => N(attempt) >= 2)
        {
            Signs =
            [
                new("too-few-bases", part => part.Wrong.All(IsFooledByAStrongPseudoprime)),
                new("fooled-as-fermat", IsFooledAsFermat),
                new("base-is-n", part => part.Wrong.Count > 2 && part.Wrong.All(RejectsASmallPrime)),
                CommonSigns.TooSlow,
                CommonSigns.MachineInteger,
            ],
            Inherits = CommonSigns.MayCall("miller-rabin"),
        },
        new("below-two", attempt => !attempt.OutsideDomain && N(attempt) < 2)
        {
            Signs = [new("no-case-below-two", HasNoCaseBelowTwo)],
        },
        Part.Refusals,
    ];

    private static BigInteger N(Attempt attempt) => attempt.Question[0];

    private static bool SaysPrime(Attempt attempt) => attempt.Answer.Text == "true";

    private static bool IsFooled(Attempt attempt) => SaysPrime(attempt) && !N(attempt).IsEven;

    private static bool IsFooledByAStrongPseudoprime(Attempt attempt) =>
        IsFooled(attempt) && (new Chain(N(attempt), 2).IsStrongPass || MillerQuestions.Famous.Contains(N(attempt)));

    private static bool IsFooledAsFermat(Evidence part)
    {
        return part.Wrong.All(attempt => IsFooled(attempt) && new Chain(N(attempt), 2).IsFermatPass)
            && part.Attempts.Where(IsLargeAndPassesFermat).All(SaysPrime);

        static bool IsLargeAndPassesFermat(Attempt attempt) =>
            attempt.Purpose == Purpose.LargeInputs && Bases.All(a => new Chain(N(attempt), a).IsFermatPass);
    }

    private static bool RejectsASmallPrime(Attempt attempt) => N(attempt) <= 100 && attempt.Answer.Text == "false";

    private static bool HasNoCaseBelowTwo(Evidence part) =>
        Part.Works(part.Whole) && part.Wrong.All(attempt => attempt.Answer.Text is "true" or Value.Refusal);
}
