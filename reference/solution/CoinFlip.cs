using System.Numerics;

namespace Lab5.Solution;

/// <summary>The product of the two primes is 1 modulo 4 for either side, and can be factored in one way only.</summary>
public sealed class CoinFlip : ICoinFlip
{
    /// <summary>Below 2⁶⁴, every odd composite has a Miller–Rabin witness up to here.</summary>
    private const int LastBase = 37;

    public (BigInteger P, BigInteger Q) Commit(bool heads, int bits, IRandomSource random)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(bits, 8);
        int remainder = heads ? 1 : 3;

        // Step 1.
        BigInteger p = DrawPrime(bits, remainder, random);

        // Step 2.
        BigInteger q = DrawPrime(bits, remainder, random);
        while (q == p)
        {
            q = DrawPrime(bits, remainder, random);
        }

        return (p, q);
    }

    public bool? Open(BigInteger n, BigInteger p)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(n, 1);
        ArgumentOutOfRangeException.ThrowIfLessThan(p, 1);

        // Step 3.
        BigInteger q = n / p;
        if (p * q != n || p == q)
        {
            return null;
        }

        // Step 4.
        if (p % 4 != q % 4 || !IsOddPrime(p) || !IsOddPrime(q))
        {
            return null;
        }

        // Step 5.
        return p % 4 == 1;
    }

    private static BigInteger DrawPrime(int bits, int remainder, IRandomSource random)
    {
        BigInteger least = BigInteger.One << (bits - 1);
        while (true)
        {
            BigInteger drawn = random.Between(least, (2 * least) - 1);
            BigInteger candidate = drawn - (drawn % 4) + remainder;
            if (IsOddPrime(candidate))
            {
                return candidate;
            }
        }
    }

    private static bool IsOddPrime(BigInteger n)
    {
        bool passes = n > 1 && !n.IsEven;
        for (int a = 2; passes && a <= LastBase && a < n; a++)
        {
            passes = Passes(n, a);
        }

        return passes;
    }

    private static bool Passes(BigInteger n, BigInteger a)
    {
        int s = (int)BigInteger.TrailingZeroCount(n - 1);
        BigInteger y = BigInteger.ModPow(a, (n - 1) >> s, n);
        bool passes = y == 1;
        for (int j = 0; j < s; j++)
        {
            passes |= y == n - 1;
            y = y * y % n;
        }

        return passes;
    }
}
