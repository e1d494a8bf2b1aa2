using System.Numerics;

namespace Lab5.Solution;

// Carmichael numbers. The task is in sheets/carmichael.md.
public sealed class CarmichaelNumbers : ICarmichaelNumbers
{
    // Whether n ≥ 1 is composite and passes Fermat's test for every base coprime to it.
    public bool IsCarmichael(BigInteger n)
    {
        throw new NotImplementedException();
    }

    // (6k + 1)(12k + 1)(18k + 1) if all three factors are prime, or else null, for k ≥ 1.
    public BigInteger? Chernick(BigInteger k)
    {
        throw new NotImplementedException();
    }
}
