using System.Numerics;

namespace Lab5.Solution;

/// <summary>
/// If n = d·m with 1 &lt; d ≤ m, then d² ≤ n.
/// So a number with no divisor up to its square root is prime.
/// </summary>
public sealed class TrialDivision : ITrialDivision
{
    public BigInteger SmallestFactor(BigInteger n)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(n, 2);
        for (long d = 2; d * d <= n; d++)
        {
            if (n % d == 0)
            {
                return d;
            }
        }

        return n;
    }
}
