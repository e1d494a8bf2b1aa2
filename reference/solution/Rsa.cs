using System.Numerics;

namespace Lab5.Solution;

/// <summary>
/// Textbook RSA, which protects nothing real.
/// The bits are kept as text, so that the code reads like the sheet.
/// </summary>
public sealed class Rsa : IRsa
{
    public BigInteger PrivateExponent(BigInteger p, BigInteger q, BigInteger e)
    {
        // Euclid's algorithm on rows with r ≡ e·x (mod φ).
        BigInteger phi = (p - 1) * (q - 1);
        (BigInteger R, BigInteger X) upper = (e, 1), lower = (phi, 0);
        while (lower.R != 0)
        {
            (upper, lower) = (lower, (upper.R % lower.R, upper.X - (upper.R / lower.R * lower.X)));
        }

        if (upper.R != 1)
        {
            throw new ArgumentException("The exponent must be coprime to (p − 1)(q − 1).", nameof(e));
        }

        return (upper.X + phi) % phi;
    }

    public IReadOnlyList<BigInteger> Encrypt(byte[] message, BigInteger n, BigInteger e)
    {
        // The 1 marks where the message ends, so it is there even when the blocks are full without it.
        int m = BlockLength(n);
        string bits = string.Concat(message.Select(one => BitsOf(one, 8))) + "1";
        while (bits.Length % m != 0)
        {
            bits += "0";
        }

        return [.. bits.Chunk(m).Select(block => BigInteger.ModPow(NumberOf(block), e, n))];
    }

    public byte[] Decrypt(IReadOnlyList<BigInteger> blocks, BigInteger n, BigInteger d)
    {
        string padded = string.Concat(blocks.Select(block => BitsOf(BigInteger.ModPow(block, d, n), BlockLength(n))));
        return [.. padded[..padded.LastIndexOf('1')].Chunk(8).Select(one => (byte)NumberOf(one))];
    }

    /// <summary>The largest m with 2^m &lt; n, as a product of two different primes is no power of 2.</summary>
    private static int BlockLength(BigInteger n) => (int)n.GetBitLength() - 1;

    private static string BitsOf(BigInteger number, int length) =>
        string.Concat(Enumerable.Range(0, length).Reverse().Select(bit => (number >> bit).IsEven ? '0' : '1'));

    private static BigInteger NumberOf(char[] bits) =>
        bits.Aggregate(BigInteger.Zero, (number, bit) => (2 * number) + (bit - '0'));
}
