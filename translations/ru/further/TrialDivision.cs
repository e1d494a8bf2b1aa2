using System.Numerics;

namespace Lab5.Solution;

// Пробное деление. Задание — в sheets/trial-division.md.
public sealed class TrialDivision : ITrialDivision
{
    // Наименьший простой делитель числа n ≥ 2; для простого n это само n.
    public BigInteger SmallestFactor(BigInteger n)
    {
        throw new NotImplementedException();
    }
}
