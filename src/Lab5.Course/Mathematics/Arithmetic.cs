namespace Lab5.Course.Mathematics;

/// <summary>The number theory behind the questions and the explanations. No submission can call it.</summary>
public static class Arithmetic
{
    /// <summary>The first thirteen primes leave no strong pseudoprime below 3.3·10²⁴, which is above 2⁸¹.</summary>
    private const int FixedBases = 13;
    private const int ExactUpToBits = 81;

    private static readonly int[] SmallPrimes = [.. Enumerable.Range(2, 400).Where(n => LeastFactor(n, n) == n)];

    /// <summary>The remainder in 0…n − 1, whatever the sign of a.</summary>
    public static BigInteger Mod(BigInteger a, BigInteger n)
    {
        BigInteger remainder = a % n;
        return remainder.Sign < 0 ? remainder + n : remainder;
    }

    public static bool Coprime(BigInteger a, BigInteger b) => BigInteger.GreatestCommonDivisor(a, b).IsOne;

    /// <summary>Writes a positive m as 2^Twos·Odd.</summary>
    public static (int Twos, BigInteger Odd) SplitTwos(BigInteger m)
    {
        int twos = (int)BigInteger.TrailingZeroCount(m);
        return (twos, m >> twos);
    }

    /// <summary>(a/n) for any a and odd n ≥ 1, by the binary method.</summary>
    public static int JacobiSymbol(BigInteger a, BigInteger n)
    {
        int sign = 1;
        for (a = Mod(a, n); !a.IsZero; (a, n) = (n % a, a))
        {
            (int twos, a) = SplitTwos(a);
            bool twosFlip = twos % 2 == 1 && (int)(n & 7) is 3 or 5;
            bool reciprocityFlips = (a & 3) == 3 && (n & 3) == 3;
            sign *= twosFlip != reciprocityFlips ? -1 : 1;
        }

        return n.IsOne ? sign : 0;
    }

    /// <summary>
    /// Exact up to 81 bits. Above that, bases that depend on n are added, so that no number can be built against them.
    /// </summary>
    public static bool IsPrime(BigInteger n)
    {
        if (n < 2)
        {
            return false;
        }

        if (SmallFactor(n) is { } factor)
        {
            return factor == n;
        }

        IEnumerable<BigInteger> ownBases = Range(2, 9).Select(i => (n / ((i * i) + 1)) + i);
        return SmallPrimes.Take(FixedBases).All(a => new Chain(n, a).IsStrongPass)
            && (n.GetBitLength() <= ExactUpToBits || ownBases.All(a => new Chain(n, a).IsStrongPass));
    }

    /// <summary>A prime factor up to 401, for sieving candidates cheaply.</summary>
    public static int? SmallFactor(BigInteger n)
    {
        int found = Array.Find(SmallPrimes, p => (n % p).IsZero);
        return found > 0 ? found : null;
    }

    /// <summary>The least prime factor of n ≥ 2, if it is at most the limit.</summary>
    public static BigInteger? LeastFactor(BigInteger n, int limit)
    {
        for (long d = 2; d <= limit && d * d <= n; d += d == 2 ? 1 : 2)
        {
            if ((n % d).IsZero)
            {
                return d;
            }
        }

        return n <= limit ? n : null;
    }

    /// <summary>Both ends are included.</summary>
    public static IEnumerable<BigInteger> Range(int first, int last, int step = 1) =>
        Enumerable.Range(0, Math.Max(0, last - first + step) / step).Select(i => new BigInteger(first + (i * step)));
}
