using System.Numerics;

namespace Lab5.Solution;

/// <summary>φ(n) = n·∏(1 − 1/p) over the different primes p of n.</summary>
public sealed class Totient : ITotient
{
    public BigInteger Compute(BigInteger n)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(n, 1);

        // Step 1.
        BigInteger phi = n, rest = n;

        // Step 2. A p that divides the rest is prime, as all smaller primes are gone from it.
        for (long p = 2; p * p <= rest; p++)
        {
            if (rest % p == 0)
            {
                phi -= phi / p;
                while (rest % p == 0)
                {
                    rest /= p;
                }
            }
        }

        // Step 3. What is left has no divisor up to its square root.
        if (rest > 1)
        {
            phi -= phi / rest;
        }

        return phi;
    }
}
