using Lab5.Course.Mathematics;

namespace Lab5.Course.Aks;

/// <summary>What the questions and the workings of AKS are built from.</summary>
internal static class AksMathematics
{
    public static int LengthOf(BigInteger n) => (int)n.GetBitLength();

    /// <summary>L², which the order of n must exceed.</summary>
    public static int BoundOf(BigInteger n) => LengthOf(n) * LengthOf(n);

    /// <summary>The b-th root of n ≥ 1, rounded down, by Newton's method from above.</summary>
    public static BigInteger Root(BigInteger n, int b)
    {
        BigInteger root = BigInteger.One << ((LengthOf(n) + b - 1) / b);
        while (BigInteger.Pow(root, b) > n)
        {
            root = (((b - 1) * root) + (n / BigInteger.Pow(root, b - 1))) / b;
        }

        return root;
    }

    /// <summary>The least b ≥ 2 for which n is a b-th power.</summary>
    public static int? LeastExponent(BigInteger n) => Enumerable.Range(2, Math.Max(LengthOf(n) - 2, 0))
        .Cast<int?>()
        .FirstOrDefault(b => BigInteger.Pow(Root(n, b!.Value), b.Value) == n);

    /// <summary>Null if n shares a factor with r.</summary>
    public static int? Order(BigInteger n, int r)
    {
        if (!Arithmetic.Coprime(n, r))
        {
            return null;
        }

        long step = (long)(n % r), power = step;
        int order = 1;
        for (; power != 1; order++)
        {
            power = power * step % r;
        }

        return order;
    }

    /// <summary>An order is below its modulus, so no smaller r can do.</summary>
    public static int FirstCandidate(BigInteger n) => BoundOf(n) + 2;

    public static int ROf(BigInteger n) =>
        Enumerable.Range(FirstCandidate(n), int.MaxValue / 2).First(r => Order(n, r) > BoundOf(n));

    /// <summary>The powers of X + a that square and multiply goes through, modulo X^r − 1 and n.</summary>
    public static List<BigInteger[]> Powers(BigInteger a, BigInteger n, int r)
    {
        List<BigInteger[]> powers = [[a % n, 1, .. new BigInteger[r - 2]]];
        for (int bit = LengthOf(n) - 2; bit >= 0; bit--)
        {
            BigInteger[] square = Square(powers[^1], n);
            BigInteger[] timesBase = [.. square.Select((own, i) => ((a * own) + square[(i + r - 1) % r]) % n)];
            powers.Add((n >> bit).IsEven ? square : timesBase);
        }

        return powers;
    }

    private static BigInteger[] Square(BigInteger[] f, BigInteger n)
    {
        var square = new BigInteger[f.Length];
        for (int degree = 0; degree < f.Length; degree++)
        {
            for (int i = 0; i < f.Length; i++)
            {
                square[degree] += f[i] * f[(degree - i + f.Length) % f.Length];
            }

            square[degree] %= n;
        }

        return square;
    }
}
