using System.Numerics;

namespace Lab5;

/// <summary>Flipping a coin by telephone.</summary>
public interface ICoinFlip
{
    /// <summary>
    /// Two different primes of exactly this many bits, chosen with random.
    /// Modulo 4 both are 1 for heads, and both are 3 for tails.
    /// </summary>
    /// <exception cref="ArgumentException">bits is below 8.</exception>
    (BigInteger P, BigInteger Q) Commit(bool heads, int bits, IRandomSource random);

    /// <summary>
    /// True for heads and false for tails. Null unless p and n/p are two different primes, of any lengths,
    /// that are both 1 or both 3 modulo 4.
    /// </summary>
    /// <exception cref="ArgumentException">n or p is below 1.</exception>
    bool? Open(BigInteger n, BigInteger p);
}
