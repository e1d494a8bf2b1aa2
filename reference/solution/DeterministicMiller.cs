using System.Numerics;

namespace Lab5.Solution;

/// <summary>
/// Miller–Rabin on every base up to a bound. Below 2⁶⁴, every odd composite has a witness up to 37. Beyond that the
/// bound is Bach's 2·ln²n. It rests on the generalised Riemann hypothesis, and is less than the square of n's length
/// in bits.
/// </summary>
public sealed class DeterministicMiller : IDeterministicMiller
{
    public bool IsPrime(BigInteger n)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(n, 0);

        // Step 1.
        if (n < 2 || n.IsEven)
        {
            return n == 2;
        }

        // Step 2. A base that n divides would be a witness against a prime.
        long bits = n.GetBitLength(), last = bits <= 64 ? 37 : bits * bits;
        for (long a = 2; a <= last && a < n; a++)
        {
            if (!Passes(n, a))
            {
                return false;
            }
        }

        // Step 3.
        return true;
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
