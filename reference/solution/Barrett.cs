using System.Numerics;

namespace Lab5.Solution;

/// <summary>Estimates ⌊x/n⌋ by a product with mu, which stands for 1/n, and corrects what is left.</summary>
public sealed class Barrett : IBarrett
{
    public BigInteger Reduce(BigInteger x, BigInteger n, BigInteger mu)
    {
        if (n < 2 || x < 0 || x >= n * n)
        {
            throw new ArgumentException("n must be at least 2, and 0 ≤ x < n².");
        }

        // Step 1.
        int k = (int)n.GetBitLength();

        // Step 2. Everything is rounded down, so q is never too large. It is too small by 2 at most.
        BigInteger q = ((x >> (k - 1)) * mu) >> (k + 1);

        // Step 3.
        BigInteger r = x - (q * n);

        // Step 4.
        while (r >= n)
        {
            r -= n;
        }

        return r;
    }
}
