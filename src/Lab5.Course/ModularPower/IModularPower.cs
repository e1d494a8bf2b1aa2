using System.Numerics;

namespace Lab5;

/// <summary>A power modulo n, by square and multiply.</summary>
public interface IModularPower
{
    /// <summary>
    /// a^exponent mod n, in 0…n − 1, for any a, exponent ≥ 0 and n ≥ 1. BigInteger.ModPow is not allowed.
    /// </summary>
    /// <exception cref="ArgumentException">The exponent is negative, or n is below 1.</exception>
    BigInteger Compute(BigInteger a, BigInteger exponent, BigInteger n);
}
