using System.Numerics;
using Lab5;

// Halves k times modulo n, and so needs no inverse.
class HalvingMontgomery : IMontgomery
{
    public BigInteger Reduce(BigInteger t, BigInteger n, int k)
    {
        if (n < 3 || (n & 1) == 0 || n.GetBitLength() > k) throw new ArgumentException("n");
        if (t.Sign < 0 || t >> k >= n) throw new ArgumentException("t");
        for (int i = 0; i < k; i++) t = (t.IsEven ? t : t + n) >> 1;
        return t < n ? t : t - n;
    }
}

// With all the bits of x in the product, one correction is enough.
class WholeProductBarrett : IBarrett
{
    public BigInteger Reduce(BigInteger x, BigInteger n, BigInteger mu)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(n, 2);
        ArgumentOutOfRangeException.ThrowIfNegative(x);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(x, n * n);
        var rest = x - n * (x * mu >> 2 * (int)n.GetBitLength());
        return rest < n ? rest : rest - n;
    }
}

// As slow as a fast transform gets: new lists at each level, and a ModPow for each pair of items.
// It splits the answer in place of the input, and goes back by reading the transform in reverse.
class FrequencySplit : IFastFourier
{
    public IReadOnlyList<BigInteger> Transform(IReadOnlyList<BigInteger> values, BigInteger root, BigInteger p)
    {
        int m = values.Count, h = m / 2;
        if (m == 0 || (m & (m - 1)) != 0) throw new ArgumentException("length");
        if (m == 1) return values.ToList();
        var sums = Enumerable.Range(0, h).Select(j => (values[j] + values[j + h]) % p).ToList();
        var differences = Enumerable.Range(0, h)
            .Select(j => (p + values[j] - values[j + h]) * BigInteger.ModPow(root, j, p) % p).ToList();
        var halves = new[] { Transform(sums, root * root % p, p), Transform(differences, root * root % p, p) };
        return Enumerable.Range(0, m).Select(i => halves[i % 2][i / 2]).ToList();
    }

    public IReadOnlyList<BigInteger> Convolve(
        IReadOnlyList<BigInteger> a, IReadOnlyList<BigInteger> b, BigInteger root, BigInteger p)
    {
        if (a.Count != b.Count) throw new ArgumentException("lengths");
        int m = a.Count;
        var twice = Transform(Transform(a, root, p).Zip(Transform(b, root, p), (x, y) => x * y % p).ToList(), root, p);
        return Enumerable.Range(0, m).Select(i => twice[(m - i) % m] * (p - (p - 1) / m) % p).ToList();
    }
}

// Searches all of 1…n for each root, takes a ModPow for each exponent, and reduces after each product.
class TextbookAks : IAks
{
    public bool IsPerfectPower(BigInteger n)
    {
        Check(n);
        for (int b = 2; b <= n.GetBitLength(); b++)
        {
            BigInteger low = 1, high = n;
            while (low <= high)
            {
                var middle = (low + high) / 2;
                int order = BigInteger.Pow(middle, b).CompareTo(n);
                if (order == 0) return true;
                if (order < 0) low = middle + 1; else high = middle - 1;
            }
        }

        return false;
    }

    public int FindR(BigInteger n)
    {
        Check(n);
        var exponents = Enumerable.Range(1, (int)Math.Pow(n.GetBitLength(), 2));
        return Enumerable.Range(2, 1_000_000).First(r =>
            BigInteger.GreatestCommonDivisor(r, n).IsOne && exponents.All(k => BigInteger.ModPow(n, k, r) != 1));
    }

    public IReadOnlyList<BigInteger> Power(BigInteger a, BigInteger n, int r)
    {
        Check(n);
        if (a < 0 || r < 2) throw new ArgumentException("a or r");
        BigInteger[] result = new BigInteger[r], square = new BigInteger[r];
        (result[0], square[0], square[1]) = (1, a % n, 1);
        for (var e = n; e > 0; e /= 2, square = Times(square, square))
            if (e % 2 == 1) result = Times(result, square);
        return result;

        BigInteger[] Times(BigInteger[] f, BigInteger[] g)
        {
            var h = new BigInteger[r];
            for (int k = 0; k < r; k++)
                for (int i = 0; i < r; i++)
                    h[k] = (h[k] + f[i] * g[(k - i + r) % r]) % n;
            return h;
        }
    }

    public bool IsPrime(BigInteger n)
    {
        if (IsPerfectPower(n)) return false;
        int r = FindR(n);
        var divisors = Enumerable.Range(1, r).Select(a => BigInteger.GreatestCommonDivisor(a, n));
        if (divisors.Any(d => d > 1 && d < n)) return false;
        int phi = Enumerable.Range(1, r).Count(a => BigInteger.GreatestCommonDivisor(a, r).IsOne);
        return n <= r || Enumerable.Range(1, (int)(Math.Sqrt(phi) * BigInteger.Log(n, 2)))
            .All(a => Power(a, n, r).Select((c, i) => c == (i == 0 ? a : i == n % r ? 1 : 0)).All(same => same));
    }

    static void Check(BigInteger n) => ArgumentOutOfRangeException.ThrowIfLessThan(n, 2);
}
