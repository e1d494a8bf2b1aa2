using System.Numerics;

namespace Lab5;

/// <summary>Euler's totient.</summary>
public interface ITotient
{
    /// <summary>φ(n): how many of 1…n are coprime to n ≥ 1.</summary>
    /// <exception cref="ArgumentException">n is below 1.</exception>
    BigInteger Compute(BigInteger n);
}
