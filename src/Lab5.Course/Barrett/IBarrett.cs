using System.Numerics;

namespace Lab5;

/// <summary>Barrett reduction.</summary>
public interface IBarrett
{
    /// <summary>
    /// x mod n, for n ≥ 2 and 0 ≤ x &lt; n². You are given mu = ⌊4^k/n⌋, where k is the bit length of n.
    /// Division, remainder and ModPow are not allowed.
    /// </summary>
    /// <exception cref="ArgumentException">n or x is outside its range.</exception>
    BigInteger Reduce(BigInteger x, BigInteger n, BigInteger mu);
}
