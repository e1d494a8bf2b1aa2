using Lab5.Course.Mathematics;

namespace Lab5.Course.Rsa;

/// <summary>Two different primes and a public exponent.</summary>
internal sealed record RsaKey(BigInteger P, BigInteger Q, BigInteger E)
{
    public BigInteger N => P * Q;

    public BigInteger Phi => (P - 1) * (Q - 1);

    /// <summary>lcm(p − 1, q − 1). A d undoes e on every block exactly when e·d ≡ 1 modulo this.</summary>
    public BigInteger Lambda => Phi / BigInteger.GreatestCommonDivisor(P - 1, Q - 1);

    public BigInteger D => Euclid.Inverse(E, Phi);

    /// <summary>The largest m with 2^m &lt; n.</summary>
    public static int BlockLength(BigInteger n) => (int)(n - 1).GetBitLength() - 1;

    /// <summary>The bytes, a 1 and as few 0s as fill the last block, before they are encrypted.</summary>
    public static BigInteger[] Blocks(IReadOnlyList<BigInteger> message, BigInteger n)
    {
        int m = BlockLength(n);
        int markedLength = (8 * message.Count) + 1;
        int count = (markedLength + m - 1) / m;
        BigInteger number = message.Aggregate(BigInteger.Zero, (before, next) => (before << 8) + next);
        BigInteger padded = ((2 * number) + 1) << ((count * m) - markedLength);
        return [.. Enumerable.Range(1, count).Select(i => (padded >> ((count - i) * m)) % (BigInteger.One << m))];
    }

    public BigInteger[] Encrypt(IReadOnlyList<BigInteger> message) =>
        [.. Blocks(message, N).Select(block => BigInteger.ModPow(block, E, N))];
}
