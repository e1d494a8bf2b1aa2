using System.Numerics;

namespace Lab5;

/// <summary>Montgomery reduction.</summary>
public interface IMontgomery
{
    /// <summary>
    /// t·2^−k mod n, in 0…n − 1, for odd n with 3 ≤ n &lt; 2^k and 0 ≤ t &lt; n·2^k.
    /// Division, remainder and ModPow are not allowed, not even to see whether n is odd.
    /// </summary>
    /// <exception cref="ArgumentException">n is even, or n or t is outside its range.</exception>
    BigInteger Reduce(BigInteger t, BigInteger n, int k);
}
