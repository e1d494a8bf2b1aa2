using Lab5.Course.Mathematics;
using Lab5.Grading.Judging;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;
using static Lab5.Course.CommonSigns;

namespace Lab5.Course.Jacobi;

/// <summary>How mistakes in the Jacobi symbol are told apart.</summary>
internal static class JacobiSigns
{
    public static IReadOnlyList<Part> Parts { get; } =
    [
        new("symbol", IsOrdinary)
        {
            Lenses = [attempt => IsSmallInput(attempt) && IsCoprime(attempt), IsSmallInput, _ => true],
            Signs =
            [
                new("euler-criterion", FollowsEulersCriterion),
                new("misses-common-factor", MissesCommonFactors),
                new("hangs-on-zero", HangsOnZero),
                new("symbol-in-machine-integers", MachineIntegers.Overflow),
                .. MachineIntegers.SignsOfDouble,
                new("read-as-division", GivesTheQuotient),
            ],
        },
        new("negative", attempt => IsEdge(attempt) && A(attempt) < 0 && N(attempt) > 1)
        {
            Needs = "symbol",
            Lenses = [attempt => N(attempt) <= 21 && A(attempt) >= -42 && IsCoprime(attempt)],
            Signs = [new("refuses-negative-a", RefusesAll), new("wrong-on-negative-a", IsWrongOnNegativeA)],
        },
        new("one", attempt => IsEdge(attempt) && N(attempt).IsOne)
        {
            Signs = [new("no-case-for-one", HasNoCaseForOne)],
        },
        Part.Refusals,
    ];

    /// <summary>A check ends at its first hang, so these show what code that hangs on 0 does otherwise.</summary>
    public static IEnumerable<Question> CoprimePairs =>
        from n in Arithmetic.Range(3, 35, step: 2)
        from a in Arithmetic.Range(1, (int)n - 1)
        where Arithmetic.Coprime(a, n)
        select JacobiQuestions.Symbol(a, n);

    private static BigInteger A(Attempt attempt) => attempt.Question[0];

    private static BigInteger N(Attempt attempt) => attempt.Question[1];

    private static bool IsCoprime(Attempt attempt) => Arithmetic.Coprime(A(attempt), N(attempt));

    /// <summary>Where a^((n−1)/2) is ±1 the answer is that, which at (8/21) is not the symbol.</summary>
    private static bool FollowsEulersCriterion(Evidence part)
    {
        Evidence small = part.Where(IsSmallInput);
        return small.Complete && small.Attempts.All(AgreesWithThePower);

        static bool AgreesWithThePower(Attempt attempt)
        {
            BigInteger n = N(attempt);
            BigInteger power = BigInteger.ModPow(A(attempt), (n - 1) / 2, n);
            return power.IsOne ? attempt.Answer.Text == "1" : power != n - 1 || attempt.Answer.Text == "-1";
        }
    }

    private static bool MissesCommonFactors(Evidence part) =>
        Part.Works(part) && part.Wrong.All(attempt => attempt.Expected == "0" && attempt.Answer.Text is "1" or "-1");

    private static bool HangsOnZero(Evidence part)
    {
        return part.Wrong.All(attempt => attempt.Expected == "0" && Hangs(attempt)) && CoprimePairs.All(IsRight);

        bool IsRight(Question pair) =>
            Value.Number(part.AnswerTo(pair).Text) == Arithmetic.JacobiSymbol(pair[0], pair[1]);
    }

    private static bool Hangs(Attempt attempt) => attempt.Answer.Kind is AnswerKind.Timeout or AnswerKind.StackOverflow;

    private static bool RefusesAll(Evidence part) =>
        part.Attempts.All(attempt => attempt.Answer.Kind == AnswerKind.Refusal);

    private static bool IsWrongOnNegativeA(Evidence part)
    {
        return N(part.Wrong[0]) < 10 && !RefusesAll(part) && part.Wrong.All(RanTheAlgorithm);

        static bool RanTheAlgorithm(Attempt attempt) =>
            attempt.Answer.IsFinished || attempt.Answer.Kind == AnswerKind.Exception || Hangs(attempt);
    }

    /// <summary>Only the edges have a above n, where a quotient differs from the constant 0.</summary>
    private static bool GivesTheQuotient(Evidence part)
    {
        Attempt[] answered =
            [.. part.Whole.Attempts.Where(attempt => attempt.Answer.Kind == AnswerKind.Value && N(attempt) > 1)];
        return answered.Any(attempt => A(attempt) > N(attempt)) && answered.All(IsQuotient);

        static bool IsQuotient(Attempt attempt) =>
            A(attempt) < 0 || Value.Number(attempt.Answer.Text) == A(attempt) / N(attempt);
    }

    /// <summary>Code that is wrong at n = 1 only for a negative a has the case, and mishandles the sign.</summary>
    private static bool HasNoCaseForOne(Evidence part) =>
        Part.Works(part.Whole)
        && part.Wrong.Any(attempt => A(attempt) >= 0)
        && part.Wrong.All(attempt => attempt.Answer.Text is "0" or Value.Refusal);
}
