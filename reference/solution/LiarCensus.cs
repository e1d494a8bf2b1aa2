using System.Numerics;

namespace Lab5.Solution;

/// <summary>
/// One round of each test on every base.
/// It calls no other task, so that a mistake put into one of those stays there.
/// </summary>
public sealed class LiarCensus : ILiarCensus
{
    public (int Fermat, int Euler, int Strong) Count(int n)
    {
        if (n < 3 || n % 2 == 0)
        {
            throw new ArgumentException("The number must be odd and at least 3.", nameof(n));
        }

        // Every Euler liar and every strong liar is a Fermat liar.
        int[] fermat = [.. Enumerable.Range(1, n - 1).Where(a => BigInteger.ModPow(a, n - 1, n) == 1)];
        return (fermat.Length, fermat.Count(a => PassesEuler(a, n)), fermat.Count(a => PassesStrong(a, n - 1, n)));
    }

    private static bool PassesEuler(int a, int n) => (BigInteger.ModPow(a, (n - 1) / 2, n) - Symbol(a, n)) % n == 0;

    /// <summary>
    /// Given a^exponent ≡ 1, takes square roots by halving the exponent.
    /// The first that is not 1 must be −1.
    /// </summary>
    private static bool PassesStrong(int a, int exponent, int n)
    {
        if (exponent % 2 == 1)
        {
            return true;
        }

        BigInteger root = BigInteger.ModPow(a, exponent / 2, n);
        return root == 1 ? PassesStrong(a, exponent / 2, n) : root == n - 1;
    }

    /// <summary>
    /// The Jacobi symbol of a coprime pair by its definition: Euler's criterion for each prime factor of n.
    /// </summary>
    private static int Symbol(int a, int n)
    {
        for (int p = 3; p <= n / p; p += 2)
        {
            if (n % p == 0)
            {
                return Symbol(a, p) * Symbol(a, n / p);
            }
        }

        return BigInteger.ModPow(a, (n - 1) / 2, n) == 1 ? 1 : -1;
    }
}
