namespace Lab5.Course.Mathematics;

/// <summary>The number theory behind the questions and the explanations. No submission can call it.</summary>
public static class Arithmetic
{
    private static readonly int[] SmallPrimes = [.. Enumerable.Range(2, 400).Where(n => Enumerable.Range(2, 19).All(d => d == n || n % d != 0))];

    /// <summary>The remainder in 0…n − 1, whatever the sign of a.</summary>
    public static BigInteger Mod(BigInteger a, BigInteger n) => a % n is { Sign: < 0 } negative ? negative + n : a % n;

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
            int top = (int)(a & 7), bottom = (int)(n & 7);
            sign *= (twos % 2 == 1 && bottom is 3 or 5) != (top % 4 == 3 && bottom % 4 == 3) ? -1 : 1;
        }

        return n.IsOne ? sign : 0;
    }

    /// <summary>
    /// Exact below 3.3·10²⁴, where the first thirteen primes leave no strong pseudoprime. Above that, bases that depend on n
    /// are added, so that no number can be built against them.
    /// </summary>
    public static bool IsPrime(BigInteger n) =>
        n >= 2 && (SmallFactor(n) is { } factor ? factor == n
            : SmallPrimes.Take(13).All(a => new Chain(n, a).IsStrongPass)
                && (n.GetBitLength() <= 81 || Enumerable.Range(2, 8).All(i => new Chain(n, (n / (i * i + 1)) + i).IsStrongPass)));

    /// <summary>A prime factor up to 401, for sieving candidates cheaply.</summary>
    public static int? SmallFactor(BigInteger n) => Array.Find(SmallPrimes, p => (n % p).IsZero) is var found and > 0 ? found : null;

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
