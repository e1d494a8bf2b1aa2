using System.Numerics;

namespace Lab5;

/// <summary>Carmichael numbers.</summary>
public interface ICarmichaelNumbers
{
    /// <summary>Whether n ≥ 1 is composite and passes Fermat's test for every base coprime to it.</summary>
    /// <exception cref="ArgumentException">n is below 1.</exception>
    bool IsCarmichael(BigInteger n);

    /// <summary>(6k + 1)(12k + 1)(18k + 1) if all three factors are prime, or else null, for k ≥ 1.</summary>
    /// <exception cref="ArgumentException">k is below 1.</exception>
    BigInteger? Chernick(BigInteger k);
}
