using System.Numerics;

namespace Lab5;

/// <summary>
/// The fast Fourier transform modulo a prime p. For lists of m items in 0…p − 1 you are given a root of order m.
/// </summary>
public interface IFastFourier
{
    /// <summary>The m sums: item i is Σ values[j]·root^(i·j) mod p, over all j.</summary>
    /// <exception cref="ArgumentException">m is no power of two.</exception>
    IReadOnlyList<BigInteger> Transform(IReadOnlyList<BigInteger> values, BigInteger root, BigInteger p);

    /// <summary>The cyclic convolution: item i is Σ a[j]·b[(i − j) mod m] mod p, over all j.</summary>
    /// <exception cref="ArgumentException">The lengths differ, or are no power of two.</exception>
    IReadOnlyList<BigInteger> Convolve(
        IReadOnlyList<BigInteger> a, IReadOnlyList<BigInteger> b, BigInteger root, BigInteger p);
}
