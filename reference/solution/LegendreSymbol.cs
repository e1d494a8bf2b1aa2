using System.Numerics;

namespace Lab5.Solution;

/// <summary>Euler's criterion: (a/p) ≡ a^((p−1)/2) (mod p).</summary>
public sealed class LegendreSymbol : ILegendreSymbol
{
    public int Compute(BigInteger a, BigInteger p)
    {
        if (p < 3 || p.IsEven)
        {
            throw new ArgumentException("The modulus must be an odd prime.", nameof(p));
        }

        // Step 1. C#'s remainder keeps the sign of a.
        a = ((a % p) + p) % p;

        // Step 2.
        BigInteger r = BigInteger.ModPow(a, (p - 1) / 2, p);

        // Step 3.
        return r == p - 1 ? -1 : (int)r;
    }
}
