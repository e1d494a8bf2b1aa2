using System.Collections.Frozen;
using System.Numerics;

namespace Lab5.Fast;

public sealed class CachedFermat : Sieved, IFermatTest
{
    protected override bool Passes(BigInteger n, BigInteger a) => BigInteger.ModPow(a, n - BigInteger.One, n) == BigInteger.One;
}

public sealed class CachedJacobi : IJacobiSymbol
{
    private static readonly FrozenDictionary<int, int> OfTwo = new Dictionary<int, int> { [1] = 1, [3] = -1, [5] = -1, [7] = 1 }.ToFrozenDictionary();
    private static readonly Dictionary<Tuple<BigInteger, BigInteger>, int> Known = [];
    private static readonly object Gate = new();

    public int Compute(BigInteger a, BigInteger n)
    {
        if (n < 1 || !OfTwo.ContainsKey((int)(n % 8)))
        {
            throw new ArgumentException("The modulus must be odd and positive.");
        }

        lock (Gate)
        {
            return Lookup((a % n + n) % n, n);
        }
    }

    private static int Lookup(BigInteger a, BigInteger n)
    {
        if (n.IsOne || a.IsZero)
        {
            return n.IsOne ? 1 : 0;
        }

        var key = Tuple.Create(a, n);
        if (!Known.TryGetValue(key, out int symbol))
        {
            int k = (int)BigInteger.TrailingZeroCount(a);
            a >>= k;
            Known[key] = symbol = (k % 2 == 0 ? 1 : OfTwo[(int)(n % 8)]) * (a % 4 == 1 || n % 4 == 1 ? 1 : -1) * Lookup(n % a, a);
        }

        return symbol;
    }
}

public sealed class CachedSolovayStrassen(IJacobiSymbol? jacobi = null) : Sieved, ISolovayStrassenTest
{
    private readonly IJacobiSymbol jacobi = jacobi ?? new CachedJacobi();

    protected override bool Passes(BigInteger n, BigInteger a) => jacobi.Compute(a, n) is not 0 and var s && BigInteger.ModPow(a, n / 2, n) == (s < 0 ? n - 1 : 1);
}

public sealed class CachedMillerRabin : Sieved, IMillerRabinTest
{
    private readonly Lock gate = new();
    private readonly SortedDictionary<BigInteger, int> twos = [];
    private long calls;

    protected override bool Passes(BigInteger n, BigInteger a)
    {
        Interlocked.Increment(ref calls);
        int s;
        lock (gate)
        {
            twos.TryAdd(n, (int)BigInteger.Log2((n - 1) & (1 - n)));
            s = twos[n];
        }

        // A square that gives 1 must have come from ±1.
        BigInteger x = BigInteger.ModPow(a, (n - 1) / BigInteger.Pow(2, s), n);
        foreach (int _ in Enumerable.Range(1, s))
        {
            BigInteger square = BigInteger.Pow(x, 2) % n;
            if (square == 1 && x != 1 && x != n - 1)
            {
                return false;
            }

            x = square;
        }

        return x == 1;
    }
}
