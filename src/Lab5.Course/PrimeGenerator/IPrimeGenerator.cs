using System.Numerics;

namespace Lab5;

/// <summary>Generating primes.</summary>
public interface IPrimeGenerator
{
    /// <summary>Any prime of exactly this many bits, chosen with random, for bits ≥ 2.</summary>
    /// <exception cref="ArgumentException">bits is below 2.</exception>
    BigInteger Generate(int bits, IRandomSource random);
}
