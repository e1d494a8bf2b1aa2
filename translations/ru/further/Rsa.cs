using System.Numerics;

namespace Lab5.Solution;

// Учебный вариант RSA. Задание — в sheets/rsa.md.
public sealed class Rsa : IRsa
{
    // Любое положительное d, обращающее степень e по модулю p·q.
    // Простые p и q различны, e взаимно просто с (p − 1)(q − 1).
    public BigInteger PrivateExponent(BigInteger p, BigInteger q, BigInteger e)
    {
        throw new NotImplementedException();
    }

    // Сообщение, дополненное и разбитое на блоки, как в задании; каждый блок возведён в степень e по модулю n.
    public IReadOnlyList<BigInteger> Encrypt(byte[] message, BigInteger n, BigInteger e)
    {
        throw new NotImplementedException();
    }

    // Сообщение, из которого получены эти блоки, без дополнения.
    public byte[] Decrypt(IReadOnlyList<BigInteger> blocks, BigInteger n, BigInteger d)
    {
        throw new NotImplementedException();
    }
}
