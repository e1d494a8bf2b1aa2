using System.Numerics;

namespace Lab5.Solution;

// Символ Якоби. Задание — в sheets/jacobi.md.
public sealed class Jacobi : IJacobiSymbol
{
    // (a/n), то есть −1, 0 или 1, для любого целого a и любого нечётного n ≥ 1.
    public int Compute(BigInteger a, BigInteger n)
    {
        throw new NotImplementedException();
    }
}
