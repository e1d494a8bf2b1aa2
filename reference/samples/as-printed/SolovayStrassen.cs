using System.Numerics;

namespace Lab5.Solution;

/// <summary>By Euler's criterion a prime n has a^((n−1)/2) ≡ (a/n) for every base.</summary>
public sealed class SolovayStrassen(IJacobiSymbol jacobi) : ISolovayStrassenTest
{
    public Verdict TestWithBase(BigInteger n, BigInteger a)
    {
        // Step 2.
        BigInteger r = BigInteger.ModPow(a, (n - 1) / 2, n);

        // Step 3. It also catches a base that shares a factor with n.
        if (r != 1 && r != n - 1)
        {
            return Verdict.Composite;
        }

        // Step 4.
        int s = jacobi.Compute(a, n);

        // Step 5, as the handout prints it.
        return (r - s) % n == 0 ? Verdict.Composite : Verdict.ProbablyPrime;
    }

    public Verdict Test(BigInteger n, int rounds, IRandomSource random) => Rounds.Run(this, n, rounds, random);
}
