using System.Numerics;

namespace Lab5.Solution;

/// <summary>
/// If x² ≡ 1 and x ≢ ±1, then n divides (x − 1)(x + 1) and neither factor, so it shares a proper divisor with each.
/// </summary>
public sealed class FactorFromBase : IFactorFromBase
{
    public BigInteger? Find(BigInteger n, BigInteger a)
    {
        // Step 1.
        int s = (int)BigInteger.TrailingZeroCount(n - 1);
        BigInteger r = (n - 1) >> s;

        // Step 2.
        BigInteger x = BigInteger.ModPow(a, r, n);

        // Step 3.
        for (int j = 0; j < s; j++)
        {
            BigInteger square = x * x % n;
            if (square == 1 && x != 1 && x != n - 1)
            {
                return BigInteger.GreatestCommonDivisor(x - 1, n);
            }

            x = square;
        }

        // Step 4.
        return null;
    }
}
