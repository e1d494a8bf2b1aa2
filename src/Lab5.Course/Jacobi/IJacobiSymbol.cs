using System.Numerics;

namespace Lab5;

/// <summary>The Jacobi symbol.</summary>
public interface IJacobiSymbol
{
    /// <summary>Gives (a/n), which is −1, 0 or 1, for any integer a and any odd n ≥ 1.</summary>
    /// <exception cref="ArgumentException">n is even or not positive.</exception>
    int Compute(BigInteger a, BigInteger n);
}
