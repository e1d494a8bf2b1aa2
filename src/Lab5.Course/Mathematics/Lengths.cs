using Lab5.Grading.Tasks;

namespace Lab5.Course.Mathematics;

/// <summary>Draws numbers of an exact bit length, as the questions in every band of sizes need them.</summary>
internal static class Lengths
{
    /// <summary>The largest bit length that a long holds.</summary>
    public const int OfLong = 63;

    public static BigInteger Least(int bits) => BigInteger.One << (bits - 1);

    public static BigInteger Greatest(int bits) => (BigInteger.One << bits) - 1;

    public static BigInteger OfBits(this Dice dice, int bits, Func<BigInteger, bool> fits) =>
        dice.Between(Least(bits), Greatest(bits), fits);

    /// <summary>A prime that begins with 11 in binary, which leaves many smaller numbers of its length.</summary>
    public static BigInteger HighPrime(this Dice dice, int bits) =>
        dice.Between(Least(bits) + Least(bits - 1), Greatest(bits), Arithmetic.IsPrime);

    /// <summary>A number below n − 2 with as many bits as n, so that one question is in a band by both.</summary>
    public static BigInteger JustBelow(this Dice dice, BigInteger n, Func<BigInteger, bool>? fits = null) =>
        dice.Between(Least((int)n.GetBitLength()), n - 3, fits ?? (_ => true));

    /// <summary>Two different odd primes of about one size, whose product has this many bits, 7 or more.</summary>
    /// <param name="fits">Must hold for both primes.</param>
    public static BigInteger[] TwoPrimes(this Dice dice, int bits, Func<BigInteger, bool>? fits = null)
    {
        BigInteger p = dice.Prime(bits / 2, fits);
        BigInteger q = dice.Between((Least(bits) / p) + 1, Greatest(bits) / p, IsSecond);
        return [p, q];

        bool IsSecond(BigInteger q) => q != p && fits?.Invoke(q) != false && Arithmetic.IsPrime(q);
    }

    /// <summary>The product of primes p ≡ 3 (mod 4) and 2p − 1 that has this many bits, 16 or more.</summary>
    public static BigInteger PairProduct(this Dice dice, int bits)
    {
        return Product(dice.Between(Least(bits / 2) / 2, Greatest(bits / 2), Fits));

        static BigInteger Product(BigInteger p) => p * ((2 * p) - 1);

        bool Fits(BigInteger p) => p % 4 == 3 && Product(p).GetBitLength() == bits && Primes.AllPrime([p, (2 * p) - 1]);
    }

    /// <summary>Draws again and again, until the result fits.</summary>
    public static T Until<T>(Func<T> draw, Func<T, bool> fits)
    {
        const int MostTries = 100_000;
        return Enumerable.Range(0, MostTries).Select(_ => draw()).First(fits);
    }
}
