using System.Numerics;

namespace Lab5.Solution;

/// <summary>Modulo a prime, 1 has no square roots but ±1. So on the way from a^r to a^(n−1) = 1, a prime starts at 1 or passes −1.</summary>
public sealed class MillerRabin : IMillerRabinTest
{
    public Verdict TestWithBase(BigInteger n, BigInteger a)
    {
        // Step 1.
        int s = 0;
        BigInteger r = n - 1;
        while (r.IsEven)
        {
            r /= 2;
            s++;
        }

        // Step 3.
        BigInteger y = BigInteger.ModPow(a, r, n);

        // Step 4.
        if (y != 1 && y != n - 1)
        {
            // Steps 4.1 and 4.2.
            int j = 1;
            while (j <= s - 1 && y != n - 1)
            {
                y = y * y % n;
                if (y == 1)
                {
                    return Verdict.Composite;
                }

                j++;
            }

            // Step 4.3.
            if (y != n - 1)
            {
                return Verdict.Composite;
            }
        }

        // Step 5.
        return Verdict.ProbablyPrime;
    }

    public Verdict Test(BigInteger n, int rounds, IRandomSource random) => Rounds.Run(this, n, rounds, random);
}
