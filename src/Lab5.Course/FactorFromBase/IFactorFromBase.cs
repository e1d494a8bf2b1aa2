using System.Numerics;

namespace Lab5;

/// <summary>A factor from a square root of 1.</summary>
public interface IFactorFromBase
{
    /// <summary>
    /// Any proper divisor of n if the squarings of Miller–Rabin meet a root of 1 other than ±1, or else null. n ≥ 5
    /// is odd and coprime to a.
    /// </summary>
    BigInteger? Find(BigInteger n, BigInteger a);
}
