using System.Numerics;

namespace Lab5;

/// <summary>Miller's deterministic test.</summary>
public interface IDeterministicMiller
{
    /// <summary>Whether n ≥ 0 is prime, with no chance of error. The checks ask below 2⁶⁴.</summary>
    /// <exception cref="ArgumentException">n is negative.</exception>
    bool IsPrime(BigInteger n);
}
