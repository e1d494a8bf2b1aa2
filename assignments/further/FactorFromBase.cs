using System.Numerics;

namespace Lab5.Solution;

// A factor from a square root of 1. The task is in sheets/factor-from-base.md.
public sealed class FactorFromBase : IFactorFromBase
{
    // Any proper divisor of n if the squarings of Miller–Rabin meet a root of 1 other than ±1, or else null.
    // n ≥ 5 is odd and coprime to a.
    public BigInteger? Find(BigInteger n, BigInteger a)
    {
        throw new NotImplementedException();
    }
}
