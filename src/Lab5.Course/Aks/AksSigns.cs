using Lab5.Grading.Judging;
using Lab5.Grading.Tasks;
using static Lab5.Course.Aks.AksQuestions;

namespace Lab5.Course.Aks;

/// <summary>Each method is a part of its own.</summary>
internal static class AksSigns
{
    /// <summary>A double has 53 bits, and a root or a power of it is off in the last few.</summary>
    private const int ExactInDouble = 45;

    public static IReadOnlyList<Part> Parts { get; } =
    [
        PartFor(nameof(IAks.IsPerfectPower)) with
        {
            Signs = [new("root-in-a-double", RootInDouble), new("few-exponents", FewExponents), CommonSigns.TooSlow],
        },
        PartFor(nameof(IAks.FindR)),
        PartFor(nameof(IAks.Power)) with { Signs = [new("not-wrapped", NotWrapped), CommonSigns.MachineInteger] },
        PartFor(nameof(IAks.IsPrime)) with { Needs = nameof(IAks.Power) },
        Part.Refusals,
    ];

    private static Part PartFor(string method) =>
        new(method, attempt => !attempt.OutsideDomain && attempt.Question.Is(method)) { Lenses = [IsSmall, _ => true] };

    private static bool IsSmall(Attempt attempt) => NOf(attempt.Question) <= Small;

    private static int? ExponentOf(Attempt attempt) => AksMathematics.LeastExponent(attempt.Question[0]);

    /// <summary>Right while a double is exact, and from some length on blind to squares.</summary>
    private static bool RootInDouble(Evidence part) =>
        part.Complete
        && part.Wrong.All(attempt => attempt.Question[0].GetBitLength() > ExactInDouble)
        && LargestSquare(part) is { Right: false };

    private static Attempt? LargestSquare(Evidence part) =>
        part.Attempts.Where(attempt => ExponentOf(attempt) == 2).MaxBy(attempt => attempt.Question[0]);

    /// <summary>Finds every power up to some exponent, and none beyond it.</summary>
    private static bool FewExponents(Evidence part)
    {
        int leastMissed = part.Wrong.Min(attempt => ExponentOf(attempt) ?? 0);
        return part.Complete
            && leastMissed > 2
            && !part.Attempts.Any(attempt => attempt.Right && ExponentOf(attempt) >= leastMissed);
    }

    private static bool NotWrapped(Evidence part) =>
        part.Wrong.Any(IsSmall) && part.Wrong.Where(IsSmall).All(IsPlainExpansion);

    /// <summary>The answer is that of the binomial theorem. Its high terms are dropped, or left standing.</summary>
    private static bool IsPlainExpansion(Attempt attempt)
    {
        (BigInteger a, BigInteger n) = (attempt.Question[0], attempt.Question[1]);
        if (Value.Numbers(attempt.Answer.Text) is not { Count: > 1 } coefficients)
        {
            return false;
        }

        BigInteger binomial = 1;
        for (int i = 0; i < coefficients.Count; i++)
        {
            if (coefficients[i] != binomial * BigInteger.ModPow(a, BigInteger.Max(n - i, 0), n) % n)
            {
                return false;
            }

            binomial = binomial * (n - i) / (i + 1);
        }

        return true;
    }
}
