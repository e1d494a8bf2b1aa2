using System.Numerics;

namespace Lab5.Solution;

// Делитель по квадратному корню из 1. Задание — в sheets/factor-from-base.md.
public sealed class FactorFromBase : IFactorFromBase
{
    // Любой собственный делитель n, если в цепочке квадратов Миллера–Рабина есть корень из 1, отличный от ±1, иначе null.
    // Здесь n ≥ 5 нечётно и взаимно просто с a.
    public BigInteger? Find(BigInteger n, BigInteger a)
    {
        throw new NotImplementedException();
    }
}
