using System.Numerics;

namespace Lab5.Solution;

// The Legendre symbol. The task is in sheets/legendre.md.
public sealed class LegendreSymbol : ILegendreSymbol
{
    // (a/p), which is −1, 0 or 1, for any integer a and an odd prime p.
    public int Compute(BigInteger a, BigInteger p)
    {
        throw new NotImplementedException();
    }
}
