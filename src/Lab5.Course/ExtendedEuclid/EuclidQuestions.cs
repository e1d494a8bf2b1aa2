using Lab5.Course.Mathematics;
using Lab5.Grading.Judging;
using Lab5.Grading.Tasks;
using static Lab5.Course.Mathematics.Arithmetic;

namespace Lab5.Course.ExtendedEuclid;

/// <summary>All but the edges ask for positive numbers, and for the inverse of an a below n.</summary>
internal static class EuclidQuestions
{
    private static readonly int[] Sizes = [31, 32, 33, 63, 64, 65, 128, 256];

    /// <summary>Its wrong answers are the fingerprint of a mistake in <c>Inverse</c>.</summary>
    public static Check SmallInverses { get; } = new("inverses", 2, Inverses);

    public static Question Solve(BigInteger a, BigInteger b) => Question.Of(nameof(IExtendedEuclid.Solve), a, b);

    public static Question Inverse(BigInteger a, BigInteger n) => Question.Of(nameof(IExtendedEuclid.Inverse), a, n);

    public static bool IsSolve(Attempt attempt) => attempt.Question.Is(nameof(IExtendedEuclid.Solve));

    public static IEnumerable<Question> SmallNumbers(Dice dice) =>
    [
        .. from a in Range(1, 16) from b in Range(1, 16) select Solve(a, b),
        .. Range(1, 20).Select(_ => Solve(dice.Between(17, 5000), dice.Between(17, 5000))),
    ];

    /// <summary>Neighbouring Fibonacci numbers take the most steps, and a lopsided pair has a huge quotient.</summary>
    public static IEnumerable<Question> LargeNumbers(Dice dice)
    {
        (BigInteger a, BigInteger b) = (1, 1);
        for (int step = 0; step < 360; step++)
        {
            (a, b) = (b, a + b);
        }

        return
        [
            Solve(a, b), Solve(dice.OfBits(130), dice.OfBits(33)), Solve(dice.OfBits(33), dice.OfBits(130)),
            .. from bits in Sizes
               from shared in new[] { 1, dice.OfBits(bits / 2) }
               select Solve(shared * dice.OfBits(bits), shared * dice.OfBits(bits)),
        ];
    }

    public static IEnumerable<Question> Inverses(Dice dice) =>
    [
        .. from n in Range(2, 30) from a in Range(1, (int)n - 1) where Coprime(a, n) select Inverse(a, n),
        .. Range(1, 20).Select(_ => AnyInverse(dice.OfBits(12), dice)),
    ];

    public static IEnumerable<Question> LargeInverses(Dice dice) =>
        from bits in Sizes
        from n in new[] { dice.Odd(bits), dice.Odd(bits) - 1 }
        select AnyInverse(n, dice);

    /// <summary>A coprime pair of each length, and one with a common factor.</summary>
    public static IEnumerable<Question> TwoGcds(Dice dice) =>
        from bits in dice.BitLengths(5, 384)
        let a = dice.OfBits(bits, a => a % 3 == 0)
        from b in new[] { dice.OfBits(bits, b => Coprime(a, b)), dice.OfBits(bits, b => b % 3 == 0) }
        select Solve(a, b);

    public static IEnumerable<Question> TwoInverses(Dice dice) =>
        from bits in dice.BitLengths(6, 256)
        let n = dice.Between(Lengths.Least(bits) * 3 / 2, Lengths.Greatest(bits))
        let first = dice.JustBelow(n, a => Coprime(a, n))
        from a in new[] { first, dice.JustBelow(n, a => a != first && Coprime(a, n)) }
        select Inverse(a, n);

    public static IEnumerable<Question> Edges(Dice dice) =>
    [
        .. from a in Range(-2, 2).Append(dice.OfBits(70))
           from b in Range(-2, 0)
           from call in new[] { Solve(a, b), Solve(b, a) }
           select call,
        .. from n in Range(-3, 7) from a in Range(-8, 8) where IsEdgeOfInverse(a, n) select Inverse(a, n),
        .. from sign in new[] { 1, -1 }
           from _ in Range(1, 2)
           select Inverse(sign * dice.Prime(70), dice.OfBits(12)),
    ];

    private static bool IsEdgeOfInverse(BigInteger a, BigInteger n) =>
        n < 2 ? BigInteger.Abs(a) <= 2 : a < 1 || a >= n || !Coprime(a, n);

    private static Question AnyInverse(BigInteger n, Dice dice) =>
        Inverse(dice.Between(2, n - 1, a => Coprime(a, n)), n);
}
