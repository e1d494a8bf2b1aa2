using Lab5.Grading.Judging;
using Lab5.Grading.Tasks;
using static Lab5.Course.ExtendedEuclid.EuclidQuestions;

namespace Lab5.Course.ExtendedEuclid;

/// <summary>Right programs give different pairs, so a wrong pair is known by the equation that it does solve.</summary>
internal static class EuclidSigns
{
    public static IReadOnlyList<Part> Parts { get; } =
    [
        new("pair", attempt => IsSolve(attempt) && attempt.Check != "edges")
        {
            Signs =
            [
                new("pair-swapped", part => AllSolve(part, (a, b, gcd, x, y) => (a * y) + (b * x) == gcd)),
                new("pair-signs", part => AllSolve(part, (a, b, gcd, x, y) => BigInteger.Abs(BigInteger.Abs(a * x) - BigInteger.Abs(b * y)) == gcd)),
                new("pair-of-zero", part => AllSolve(part, (a, b, _, x, y) => !x.IsZero && ((a * x) + (b * y)).IsZero)),
                CommonSigns.MachineInteger,
            ],
        },
        new("inverse", attempt => !IsSolve(attempt) && attempt.Check != "edges")
        {
            Needs = "pair",
            Lenses = [attempt => attempt.Check == "inverses"],
            Signs =
            [
                new("inverse-not-reduced", part => part.Wrong.All(attempt => (Value.Number(attempt.Answer.Text) - Value.Number(attempt.Expected)) % attempt.Question[1] == 0)),
                CommonSigns.TooSlow,
                CommonSigns.MachineInteger,
            ],
        },
        new("negative", attempt => !IsSolve(attempt) && attempt.Check == "edges" && !attempt.OutsideDomain) { Needs = "inverse", Signs = [CommonSigns.NegativeA] },
        Part.Refusals,
    ];

    private static bool AllSolve(Evidence part, Func<BigInteger, BigInteger, BigInteger, BigInteger, BigInteger, bool> equation) =>
        part.Wrong.All(attempt => Value.Numbers(attempt.Answer.Text) is [var gcd, var x, var y]
            && gcd == Value.Numbers(attempt.Expected)![0] && equation(attempt.Question[0], attempt.Question[1], gcd, x, y));
}
