using Lab5.Course.Mathematics;
using Lab5.Grading.Tasks;
using static Lab5.Course.Mathematics.Arithmetic;

namespace Lab5.Course.ModularPower;

/// <summary>All but the edges ask for a positive exponent, and for an a from 0 to n − 1.</summary>
internal static class PowerQuestions
{
    public static Question Power(BigInteger a, BigInteger exponent, BigInteger n) =>
        Question.Of(nameof(IModularPower.Compute), a, exponent, n);

    public static IEnumerable<Question> WorkedExamples() =>
        [Power(522, 13, 3149), Power(1077, 2569, 3149), Power(3, 340, 341), Power(174, 55, 221)];

    public static IEnumerable<Question> SmallNumbers(Dice dice) =>
    [
        .. from n in Range(2, 13)
           from a in Range(0, (int)n - 1)
           from exponent in Range(1, 12)
           select Power(a, exponent, n),
        .. from _ in Range(1, 20)
           let n = dice.OfBits(12)
           select Power(dice.Between(2, n - 1), dice.Between(13, 1000), n),
    ];

    /// <summary>A lone 1, all 1s and any bits, under a small modulus. None is within reach of single factors.</summary>
    public static IEnumerable<Question> LongExponents(Dice dice)
    {
        BigInteger n = dice.Prime(15);
        BigInteger a = dice.Between(2, n - 2);
        return from bits in new[] { 31, 32, 33, 53, 54, 63, 64, 65, 128, 129 }
               from exponent in new[] { Lengths.Least(bits), Lengths.Greatest(bits), dice.OfBits(bits) }
               select Power(a, exponent, n);
    }

    public static IEnumerable<Question> LargeNumbers(Dice dice) =>
        from bits in new[] { 31, 32, 33, 53, 54, 63, 64, 65, 128, 129, 512 }
        from n in new[] { dice.Odd(bits), dice.Odd(bits) - 1 }
        select Power(dice.Between(2, n - 1), dice.OfBits(bits), n);

    /// <summary>Two answers for a long a and n, and two for a long exponent. Only all three are costly.</summary>
    public static IEnumerable<Question> TwoPowers(Dice dice)
    {
        BigInteger shortPrime = dice.Prime(15);
        foreach (int bits in dice.BitLengths(5, 512))
        {
            // a is a unit other than 1, so its neighbouring powers differ.
            BigInteger n = dice.Between(Lengths.Least(bits) * 3 / 2, Lengths.Greatest(bits));
            BigInteger a = dice.JustBelow(n, a => Coprime(a, n));
            yield return Power(a, 5, n);
            yield return Power(a, 6, n);

            (BigInteger shortA, BigInteger exponent) = (dice.Between(2, shortPrime - 2), dice.Odd(bits));
            yield return Power(shortA, exponent, shortPrime);
            yield return Power(shortA, exponent - 1, shortPrime);
        }
    }

    public static IEnumerable<Question> Edges(Dice dice) =>
    [
        .. from n in new[] { 1, 2, 5, 6 }
           from a in Range(-7, 7)
           from exponent in Range(0, 3)
           select Power(a, exponent, n),
        .. from sign in new[] { 1, -1 }
           from exponent in Range(1, 3)
           select Power(sign * dice.OfBits(70), exponent, dice.Odd(12)),
        .. from a in Range(0, 2)
           from exponent in Range(-2, 1)
           from n in new[] { -5, -1, 0, 1, 5 }
           where exponent < 0 || n < 1
           select Power(a, exponent, n),
    ];
}
