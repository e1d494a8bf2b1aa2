using System.Numerics;

namespace LowLevel;

// Spans and bits. No product is ever formed: it is built by doubling and adding.
internal readonly ref struct Bits(ReadOnlySpan<byte> bytes)
{
    private readonly ReadOnlySpan<byte> bytes = bytes;

    public int Length => bytes.IsEmpty ? 0 : (8 * (bytes.Length - 1)) + BitOperations.Log2(bytes[^1]) + 1;

    public bool this[int i] => (bytes[i >> 3] & (1 << (i & 7))) != 0;

    public static Bits Of(BigInteger x, Span<byte> room) =>
        x.TryWriteBytes(room, out int written, isUnsigned: true) ? new Bits(room[..written]) : throw new InvalidOperationException("No room.");
}

internal static class Modular
{
    public static BigInteger Multiply(BigInteger x, BigInteger y, BigInteger n)
    {
        BigInteger sum = 0;
        while (y > 0)
        {
            if (y % 2 == 1)
            {
                sum = (sum + x) % n;
            }

            x = x * 2 % n;
            y /= 2;
        }

        return sum;
    }

    public static BigInteger Power(BigInteger a, BigInteger exponent, BigInteger n)
    {
        Bits bits = Bits.Of(exponent, stackalloc byte[exponent.GetByteCount()]);
        BigInteger result = 1;
        for (int i = bits.Length - 1; i >= 0; i--)
        {
            result = Multiply(result, result, n);
            if (bits[i])
            {
                result = Multiply(result, a, n);
            }
        }

        return result;
    }

    public static bool IsAnyOf(BigInteger x, params ReadOnlySpan<BigInteger> values) => values.Contains(x);
}
