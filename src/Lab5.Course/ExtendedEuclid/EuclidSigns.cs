using Lab5.Grading.Judging;
using Lab5.Grading.Tasks;
using static Lab5.Course.CommonSigns;
using static Lab5.Course.ExtendedEuclid.EuclidQuestions;

namespace Lab5.Course.ExtendedEuclid;

/// <summary>Right programs give different pairs, so a wrong pair is known by the equation that it solves.</summary>
internal static class EuclidSigns
{
    private delegate bool Equation(BigInteger a, BigInteger b, BigInteger gcd, BigInteger x, BigInteger y);

    public static IReadOnlyList<Part> Parts { get; } =
    [
        new("pair", attempt => IsSolve(attempt) && IsOrdinary(attempt))
        {
            Signs =
            [
                Solving("pair-swapped", (a, b, gcd, x, y) => (a * y) + (b * x) == gcd),
                Solving("pair-signs", (a, b, gcd, x, y) => DifferenceOfMagnitudes(a * x, b * y) == gcd),
                Solving("pair-of-zero", (a, b, _, x, y) => !x.IsZero && ((a * x) + (b * y)).IsZero),
                MachineInteger,
            ],
        },
        new("inverse", attempt => !IsSolve(attempt) && IsOrdinary(attempt))
        {
            Needs = "pair",
            Lenses = [attempt => attempt.Check == SmallInverses.Id],
            Signs = [new("inverse-not-reduced", part => part.Wrong.All(IsRightModuloN)), TooSlow, MachineInteger],
        },
        new("negative", attempt => !IsSolve(attempt) && IsEdge(attempt)) { Needs = "inverse", Signs = [NegativeA] },
        Part.Refusals,
    ];

    /// <summary>Every wrong answer has the right gcd, and a pair that solves this equation.</summary>
    private static Sign Solving(string name, Equation equation) => new(name, part => part.Wrong.All(attempt =>
        Value.Numbers(attempt.Answer.Text) is [var gcd, var x, var y]
        && gcd == Value.Numbers(attempt.Expected)![0]
        && equation(attempt.Question[0], attempt.Question[1], gcd, x, y)));

    private static BigInteger DifferenceOfMagnitudes(BigInteger left, BigInteger right) =>
        BigInteger.Abs(BigInteger.Abs(left) - BigInteger.Abs(right));

    private static bool IsRightModuloN(Attempt attempt) =>
        (Value.Number(attempt.Answer.Text) - Value.Number(attempt.Expected)) % attempt.Question[1] == 0;
}
