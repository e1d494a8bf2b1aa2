using System.Numerics;

namespace Lab5.Solution;

// Функция Эйлера. Задание — в sheets/totient.md.
public sealed class Totient : ITotient
{
    // φ(n): сколько чисел от 1 до n взаимно просты с n ≥ 1.
    public BigInteger Compute(BigInteger n)
    {
        throw new NotImplementedException();
    }
}
