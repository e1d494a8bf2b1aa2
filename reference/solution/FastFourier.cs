using System.Numerics;

namespace Lab5.Solution;

/// <summary>A polynomial is E(X²) + X·O(X²), and the squares of the m powers of the root are only m/2 points.</summary>
public sealed class FastFourier : IFastFourier
{
    public IReadOnlyList<BigInteger> Transform(IReadOnlyList<BigInteger> values, BigInteger root, BigInteger p)
    {
        if (!int.IsPow2(values.Count))
        {
            throw new ArgumentException("The length must be a power of two.", nameof(values));
        }

        // Step 1.
        if (values.Count == 1)
        {
            return values;
        }

        // Step 2.
        int half = values.Count / 2;
        BigInteger square = root * root % p;
        IReadOnlyList<BigInteger> even = Transform(EverySecond(values, 0), square, p);
        IReadOnlyList<BigInteger> odd = Transform(EverySecond(values, 1), square, p);

        // Step 3. The second half takes a minus, because root^(m/2) ≡ −1.
        var result = new BigInteger[values.Count];
        BigInteger w = 1;
        for (int i = 0; i < half; i++)
        {
            BigInteger term = w * odd[i] % p;
            result[i] = (even[i] + term) % p;
            result[i + half] = (even[i] - term + p) % p;
            w = w * root % p;
        }

        return result;
    }

    public IReadOnlyList<BigInteger> Convolve(
        IReadOnlyList<BigInteger> a, IReadOnlyList<BigInteger> b, BigInteger root, BigInteger p)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(b.Count, a.Count);

        // Step 4.
        BigInteger[] products = [.. Transform(a, root, p).Zip(Transform(b, root, p), (x, y) => x * y % p)];

        // Step 5.
        IReadOnlyList<BigInteger> sums = Transform(products, Inverse(root, p), p);

        // Step 6.
        BigInteger scale = Inverse(a.Count, p);
        return [.. sums.Select(sum => sum * scale % p)];
    }

    private static BigInteger[] EverySecond(IReadOnlyList<BigInteger> values, int first)
    {
        var picked = new BigInteger[values.Count / 2];
        for (int i = 0; i < picked.Length; i++)
        {
            picked[i] = values[first + (2 * i)];
        }

        return picked;
    }

    // By Fermat's little theorem.
    private static BigInteger Inverse(BigInteger x, BigInteger p) => BigInteger.ModPow(x, p - 2, p);
}
