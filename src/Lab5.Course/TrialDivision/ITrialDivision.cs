using System.Numerics;

namespace Lab5;

/// <summary>Trial division.</summary>
public interface ITrialDivision
{
    /// <summary>The least prime factor of n ≥ 2, which is n itself when n is prime.</summary>
    /// <exception cref="ArgumentException">n is below 2.</exception>
    BigInteger SmallestFactor(BigInteger n);
}
