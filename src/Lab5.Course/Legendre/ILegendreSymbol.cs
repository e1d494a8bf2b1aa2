using System.Numerics;

namespace Lab5;

/// <summary>The Legendre symbol.</summary>
public interface ILegendreSymbol
{
    /// <summary>(a/p), which is −1, 0 or 1, for any integer a and an odd prime p.</summary>
    /// <exception cref="ArgumentException">p is even or below 3.</exception>
    int Compute(BigInteger a, BigInteger p);
}
