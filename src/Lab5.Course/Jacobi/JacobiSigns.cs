using Lab5.Course.Mathematics;
using Lab5.Grading.Judging;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;

namespace Lab5.Course.Jacobi;

/// <summary>How mistakes in the Jacobi symbol are told apart.</summary>
internal static class JacobiSigns
{
    public static IReadOnlyList<Part> Parts { get; } =
    [
        new("symbol", attempt => attempt.Check != "edges")
        {
            Lenses = [attempt => IsSmall(attempt) && IsCoprime(attempt), IsSmall, _ => true],
            Signs =
            [
                new("euler-criterion", FollowsEulersCriterion),
                new("misses-common-factor", part => part.Wrong.All(attempt => attempt.Expected == "0" && attempt.Answer.Text is "1" or "-1") && Part.Works(part)),
                new("hangs-on-zero", HangsOnZero),
                new("symbol-in-machine-integers", MachineIntegers.Overflow),
            ],
        },
        new("negative", attempt => IsEdge(attempt) && attempt.Question[0] < 0 && attempt.Question[1] > 1)
        {
            Needs = "symbol",
            Lenses = [attempt => attempt.Question[1] <= 21 && attempt.Question[0] >= -42 && IsCoprime(attempt)],
            Signs =
            [
                new("refuses-negative-a", RefusesAll),
                new("wrong-on-negative-a", part => part.Wrong[0].Question[1] < 10 && !RefusesAll(part) && part.Wrong.All(attempt =>
                    attempt.Answer.Kind is AnswerKind.Value or AnswerKind.Refusal or AnswerKind.Timeout or AnswerKind.StackOverflow or AnswerKind.Exception)),
            ],
        },
        new("one", attempt => IsEdge(attempt) && attempt.Question[1].IsOne)
        {
            Signs = [new("no-case-for-one", part => part.Wrong.All(attempt => attempt.Answer.Text is "0" or Value.Refusal) && Part.Works(part.Whole))],
        },
        Part.Refusals,
    ];

    /// <summary>A check ends at its first hang, often on its first question, so these show what the code does otherwise.</summary>
    public static IEnumerable<Question> CoprimePairs =>
        from n in Arithmetic.Range(3, 35, step: 2) from a in Arithmetic.Range(1, (int)n - 1) where Arithmetic.Coprime(a, n) select JacobiQuestions.Symbol(a, n);

    private static bool IsSmall(Attempt attempt) => attempt.Check == "small-numbers";

    private static bool IsEdge(Attempt attempt) => attempt.Check == "edges" && !attempt.OutsideDomain;

    private static bool IsCoprime(Attempt attempt) => Arithmetic.Coprime(attempt.Question[0], attempt.Question[1]);

    private static bool RefusesAll(Evidence part) => part.Attempts.All(attempt => attempt.Answer.Kind == AnswerKind.Refusal);

    /// <summary>Wherever a^((n−1)/2) is ±1 the answer is that, which at (8/21) is not the symbol; elsewhere programs differ.</summary>
    private static bool FollowsEulersCriterion(Evidence part)
    {
        Evidence small = part.Where(IsSmall);
        return small.Complete && small.Attempts.All(attempt =>
            BigInteger.ModPow(attempt.Question[0], (attempt.Question[1] - 1) / 2, attempt.Question[1]) is var r
            && (r.IsOne ? attempt.Answer.Text == "1" : r != attempt.Question[1] - 1 || attempt.Answer.Text == "-1"));
    }

    private static bool HangsOnZero(Evidence part) =>
        part.Wrong.All(attempt => attempt.Expected == "0" && attempt.Answer.Kind is AnswerKind.Timeout or AnswerKind.StackOverflow)
        && CoprimePairs.All(pair => Value.Number(part.AnswerTo(pair).Text) == Arithmetic.JacobiSymbol(pair[0], pair[1]));
}
