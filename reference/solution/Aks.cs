using System.Numerics;

namespace Lab5.Solution;

/// <summary>A prime n has (X + a)ⁿ ≡ Xⁿ + a. Modulo X^r − 1 that is quick to test, and few a expose the rest.</summary>
public sealed class Aks : IAks
{
    public bool IsPerfectPower(BigInteger n)
    {
        int length = LengthOf(n);
        for (int b = 2; b < length; b++)
        {
            if (BigInteger.Pow(Root(n, b), b) == n)
            {
                return true;
            }
        }

        return false;
    }

    public int FindR(BigInteger n)
    {
        int bound = LengthOf(n) * LengthOf(n);
        int r = 2;
        while (BigInteger.GreatestCommonDivisor(n, r) != 1 || Order(n, r) <= bound)
        {
            r++;
        }

        return r;
    }

    public IReadOnlyList<BigInteger> Power(BigInteger a, BigInteger n, int r)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(a, 0);
        ArgumentOutOfRangeException.ThrowIfLessThan(r, 2);
        var power = new BigInteger[r];
        power[0] = 1;
        for (int bit = LengthOf(n) - 1; bit >= 0; bit--)
        {
            power = Multiply(power, power, n);
            if (!(n >> bit).IsEven)
            {
                power = Multiply(power, [a, 1], n);
            }
        }

        return power;
    }

    public bool IsPrime(BigInteger n)
    {
        // Step 1.
        if (IsPerfectPower(n))
        {
            return false;
        }

        // Step 2.
        int r = FindR(n);

        // Step 3.
        for (int d = 2; d <= r && d < n; d++)
        {
            if (n % d == 0)
            {
                return false;
            }
        }

        // Step 4.
        if (n <= r)
        {
            return true;
        }

        // Step 5.
        int last = (int)(Math.Sqrt(r) * LengthOf(n));
        for (int a = 1; a <= last; a++)
        {
            var expected = new BigInteger[r];
            expected[0] = a;
            expected[(int)(n % r)] = 1;
            if (!Power(a, n, r).SequenceEqual(expected))
            {
                return false;
            }
        }

        // Step 6.
        return true;
    }

    private static int LengthOf(BigInteger n) =>
        n >= 2 ? (int)n.GetBitLength() : throw new ArgumentException("n must be at least 2.", nameof(n));

    /// <summary>The b-th root, rounded down. Its bits are settled from the highest.</summary>
    private static BigInteger Root(BigInteger n, int b)
    {
        BigInteger root = 0;
        for (int bit = LengthOf(n) / b; bit >= 0; bit--)
        {
            BigInteger larger = root + (BigInteger.One << bit);
            if (BigInteger.Pow(larger, b) <= n)
            {
                root = larger;
            }
        }

        return root;
    }

    private static int Order(BigInteger n, int r)
    {
        long residue = (long)(n % r);
        int order = 1;
        for (long y = residue; y != 1; y = y * residue % r)
        {
            order++;
        }

        return order;
    }

    /// <summary>X^r is 1, so the degrees wrap around at r, which is the length of f.</summary>
    private static BigInteger[] Multiply(BigInteger[] f, BigInteger[] g, BigInteger n)
    {
        var product = new BigInteger[f.Length];
        for (int i = 0; i < f.Length; i++)
        {
            for (int j = 0; j < g.Length; j++)
            {
                product[(i + j) % f.Length] += f[i] * g[j];
            }
        }

        return [.. product.Select(coefficient => coefficient % n)];
    }
}
