using System.Numerics;

namespace Lab5.Solution;

/// <summary>
/// Korselt's criterion: n is composite, no prime divides it twice, and p − 1 divides n − 1 for each of its primes p.
/// </summary>
public sealed class CarmichaelNumbers : ICarmichaelNumbers
{
    public bool IsCarmichael(BigInteger n)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(n, 1);
        List<BigInteger> primes = Factors(n);
        return primes.Count > 1 && primes.Distinct().Count() == primes.Count && primes.All(p => (n - 1) % (p - 1) == 0);
    }

    public BigInteger? Chernick(BigInteger k)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(k, 1);
        BigInteger[] three = [(6 * k) + 1, (12 * k) + 1, (18 * k) + 1];
        return three.All(p => Factors(p).Count == 1) ? three.Aggregate(BigInteger.Multiply) : null;
    }

    /// <summary>The prime factors, with repeats.</summary>
    private static List<BigInteger> Factors(BigInteger rest)
    {
        List<BigInteger> primes = [];
        for (long d = 2; d * d <= rest; d++)
        {
            while (rest % d == 0)
            {
                primes.Add(d);
                rest /= d;
            }
        }

        return rest > 1 ? [.. primes, rest] : primes;
    }
}
