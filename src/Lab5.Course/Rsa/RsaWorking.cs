using Lab5.Course.Explaining;
using Lab5.Grading.Language;

namespace Lab5.Course.Rsa;

/// <summary>The sheet's steps for each of the three methods.</summary>
internal static class RsaWorking
{
    public static IEnumerable<string> OfKey(RsaKey key, Words words)
    {
        BigInteger shared = BigInteger.GreatestCommonDivisor(key.E, key.Phi);
        return
        [
            words["rsa.key", key.N, key.P - 1, key.Q - 1, key.Phi],
            shared.IsOne ? words["rsa.inverse", key.E, key.D, key.Phi, key.Lambda] : words["rsa.shared", key.E, shared],
        ];
    }

    public static IEnumerable<string> OfEncrypt(
        IReadOnlyList<BigInteger> message, BigInteger n, BigInteger e, int most, Words words)
    {
        int m = RsaKey.BlockLength(n);
        BigInteger[] blocks = RsaKey.Blocks(message, n);
        int zeros = (blocks.Length * m) - (8 * message.Count) - 1;
        return
        [
            words["rsa.length", m, Notation.Power(2, m), n],
            words["rsa.padded", 8 * message.Count, zeros, InBinary(blocks, m, most)],
            words["rsa.blocks", Steps.Listed(blocks, most)],
            words["rsa.raised", e, Steps.Listed(blocks.Select(block => BigInteger.ModPow(block, e, n)), most)],
        ];
    }

    public static IEnumerable<string> OfDecrypt(
        IReadOnlyList<BigInteger> encrypted, BigInteger n, BigInteger d, int most, Words words)
    {
        int m = RsaKey.BlockLength(n);
        BigInteger[] blocks = [.. encrypted.Select(block => BigInteger.ModPow(block, d, n))];
        string bits = string.Concat(blocks.Select(block => Bits(block, m))).TrimEnd('0')[..^1];
        IEnumerable<byte> bytes = bits.Chunk(8).Select(one => Convert.ToByte(new string(one), 2));
        return
        [
            words["rsa.raised", d, Steps.Listed(blocks, most)],
            words["rsa.bits", m, InBinary(blocks, m, most)],
            words["rsa.bytes", bits.Length, Steps.Listed(bytes, most)],
        ];
    }

    private static string InBinary(BigInteger[] blocks, int m, int most) =>
        Steps.Listed(blocks.Select(block => Bits(block, m)), most, " ");

    private static string Bits(BigInteger block, int length) =>
        string.Concat(Enumerable.Range(1, length).Select(i => (block >> (length - i)).IsEven ? '0' : '1'));
}
