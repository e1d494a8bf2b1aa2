using System.Numerics;

namespace Lab5;

/// <summary>Textbook RSA.</summary>
public interface IRsa
{
    /// <summary>
    /// Any positive d that undoes e modulo p·q, for two different primes and an e coprime to (p − 1)(q − 1).
    /// </summary>
    /// <exception cref="ArgumentException">e shares a factor with (p − 1)(q − 1).</exception>
    BigInteger PrivateExponent(BigInteger p, BigInteger q, BigInteger e);

    /// <summary>
    /// The message, padded and cut into blocks as the sheet says, with each block raised to the power e modulo n.
    /// </summary>
    IReadOnlyList<BigInteger> Encrypt(byte[] message, BigInteger n, BigInteger e);

    /// <summary>The message that these blocks were encrypted from, without its padding.</summary>
    byte[] Decrypt(IReadOnlyList<BigInteger> blocks, BigInteger n, BigInteger d);
}
