using System.Numerics;

namespace Lab5.Solution;

// Textbook RSA. The task is in sheets/rsa.md.
public sealed class Rsa : IRsa
{
    // Any positive d that undoes e modulo p·q, for two different primes and an e coprime to (p − 1)(q − 1).
    public BigInteger PrivateExponent(BigInteger p, BigInteger q, BigInteger e)
    {
        throw new NotImplementedException();
    }

    // The message, padded and cut into blocks as the sheet says, with each block raised to the power e modulo n.
    public IReadOnlyList<BigInteger> Encrypt(byte[] message, BigInteger n, BigInteger e)
    {
        throw new NotImplementedException();
    }

    // The message that these blocks were encrypted from, without its padding.
    public byte[] Decrypt(IReadOnlyList<BigInteger> blocks, BigInteger n, BigInteger d)
    {
        throw new NotImplementedException();
    }
}
