using System.Numerics;

namespace Lab5.Solution;

// Детерминированный тест Миллера. Задание — в sheets/deterministic-miller.md.
public sealed class DeterministicMiller : IDeterministicMiller
{
    // Простое ли n ≥ 0; ошибаться нельзя. В проверках n меньше 2⁶⁴.
    public bool IsPrime(BigInteger n)
    {
        throw new NotImplementedException();
    }
}
