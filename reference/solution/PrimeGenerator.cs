using System.Numerics;

namespace Lab5.Solution;

/// <summary>Draws numbers of the right length until one passes Miller–Rabin. About one in 0.7·bits is prime.</summary>
public sealed class PrimeGenerator : IPrimeGenerator
{
    /// <summary>Any composite passes them all with probability at most 4⁻²⁰.</summary>
    private const int RoundCount = 20;

    public BigInteger Generate(int bits, IRandomSource random)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(bits, 2);
        BigInteger least = BigInteger.One << (bits - 1);
        while (true)
        {
            // Step 1.
            BigInteger n = random.Between(least, (2 * least) - 1) | 1;

            // Step 2. 3 has no base to draw.
            if (n == 3 || Enumerable.Range(0, RoundCount).All(_ => Passes(n, random.Between(2, n - 2))))
            {
                return n;
            }
        }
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
