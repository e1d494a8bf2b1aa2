using System.Numerics;

namespace Lab5.Solution;

// Расширенный алгоритм Евклида. Задание — в sheets/extended-euclid.md.
public sealed class ExtendedEuclid : IExtendedEuclid
{
    // НОД(a, b) и любая пара, для которой a·X + b·Y = Gcd. Здесь a, b ≥ 0 и не равны нулю одновременно.
    public (BigInteger Gcd, BigInteger X, BigInteger Y) Solve(BigInteger a, BigInteger b)
    {
        throw new NotImplementedException();
    }

    // Такое x от 1 до n − 1, что a·x ≡ 1 (mod n), для любого a, взаимно простого с n ≥ 2.
    public BigInteger Inverse(BigInteger a, BigInteger n)
    {
        throw new NotImplementedException();
    }
}
