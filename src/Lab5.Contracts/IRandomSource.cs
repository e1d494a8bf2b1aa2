using System.Numerics;

namespace Lab5;

/// <summary>Where a solution gets its random numbers. The checks choose what it hands out.</summary>
public interface IRandomSource
{
    /// <summary>Draws a number from <paramref name="low"/> to <paramref name="high"/>, both ends included.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The range is empty.</exception>
    BigInteger Between(BigInteger low, BigInteger high);
}
