using System.Numerics;

namespace Lab5.Solution;

// Символ Лежандра. Задание — в sheets/legendre.md.
public sealed class LegendreSymbol : ILegendreSymbol
{
    // (a/p), то есть −1, 0 или 1, для любого целого a и нечётного простого p.
    public int Compute(BigInteger a, BigInteger p)
    {
        throw new NotImplementedException();
    }
}
