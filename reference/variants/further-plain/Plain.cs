using System.Numerics;
using Lab5;

// The further tasks as a beginner writes them: BigInteger throughout, no short cuts, and one class calling another.
// It is the slowest code that must still fit the time limits.
namespace Plain;

public class Divider : ITrialDivision
{
    public BigInteger SmallestFactor(BigInteger n)
    {
        if (n < 2) throw new ArgumentException("n");
        for (BigInteger d = 2; d * d <= n; d++)
            if (n % d == 0) return d;
        return n;
    }

    public static List<BigInteger> All(BigInteger n)
    {
        var factors = new List<BigInteger>();
        for (; n > 1; n /= factors[^1]) factors.Add(new Divider().SmallestFactor(n));
        return factors;
    }
}

public class Power : IModularPower
{
    public BigInteger Compute(BigInteger a, BigInteger exponent, BigInteger n)
    {
        if (exponent < 0 || n < 1) throw new ArgumentException("exponent or n");
        BigInteger result = 1;
        for (; exponent > 0; exponent /= 2)
        {
            if (exponent % 2 == 1) result = result * a % n;
            a = a * a % n;
        }

        return (result % n + n) % n;
    }

    public static BigInteger Of(BigInteger a, BigInteger exponent, BigInteger n) => new Power().Compute(a, exponent, n);

    public static bool IsStrongLiar(BigInteger n, BigInteger a)
    {
        BigInteger r = n - 1;
        while (r % 2 == 0) r /= 2;
        if (Of(a, r, n) == 1) return true;
        for (; r < n - 1; r *= 2)
            if (Of(a, r, n) == n - 1) return true;
        return false;
    }
}

public class Bezout : IExtendedEuclid
{
    public (BigInteger Gcd, BigInteger X, BigInteger Y) Solve(BigInteger a, BigInteger b)
    {
        if (a < 0 || b < 0 || a + b == 0) throw new ArgumentException("a or b");
        if (b == 0) return (a, 1, 0);
        var (gcd, x, y) = Solve(b, a % b);
        return (gcd, y, x - a / b * y);
    }

    public BigInteger Inverse(BigInteger a, BigInteger n)
    {
        if (n < 2 || BigInteger.GreatestCommonDivisor(a, n) != 1) throw new ArgumentException("a or n");
        return (Solve((a % n + n) % n, n).X % n + n) % n;
    }
}

public class Phi : ITotient
{
    public BigInteger Compute(BigInteger n)
    {
        if (n < 1) throw new ArgumentException("n");
        foreach (BigInteger p in Divider.All(n).Distinct()) n = n / p * (p - 1);
        return n;
    }
}

public class Residues : ILegendreSymbol
{
    public int Compute(BigInteger a, BigInteger p)
    {
        if (p < 3 || p % 2 == 0) throw new ArgumentException("p");
        if (a % p == 0) return 0;
        return Power.Of(a, (p - 1) / 2, p) == 1 ? 1 : -1;
    }
}

public class Korselt : ICarmichaelNumbers
{
    public bool IsCarmichael(BigInteger n)
    {
        if (n < 1) throw new ArgumentException("n");
        if (Divider.All(n).Count < 2) return false;
        foreach (BigInteger p in Divider.All(n))
            if (n % (p * p) == 0 || (n - 1) % (p - 1) != 0) return false;
        return true;
    }

    public BigInteger? Chernick(BigInteger k)
    {
        if (k < 1) throw new ArgumentException("k");
        BigInteger a = 6 * k + 1, b = 12 * k + 1, c = 18 * k + 1;
        if (Divider.All(a).Count + Divider.All(b).Count + Divider.All(c).Count > 3) return null;
        return a * b * c;
    }
}

public class Census : ILiarCensus
{
    public (int Fermat, int Euler, int Strong) Count(int n)
    {
        if (n < 3 || n % 2 == 0) throw new ArgumentException("n");
        int fermat = 0, euler = 0, strong = 0;
        for (int a = 1; a < n; a++)
        {
            int symbol = 1;
            foreach (BigInteger p in Divider.All(n)) symbol *= new Residues().Compute(a, p);
            if (Power.Of(a, n - 1, n) == 1) fermat++;
            if (symbol != 0 && Power.Of(a, (n - 1) / 2, n) == (symbol + n) % n) euler++;
            if (Power.IsStrongLiar(n, a)) strong++;
        }

        return (fermat, euler, strong);
    }
}

public class Splitter : IFactorFromBase
{
    public BigInteger? Find(BigInteger n, BigInteger a)
    {
        for (BigInteger exponent = n - 1; exponent % 2 == 0; exponent /= 2)
        {
            BigInteger x = Power.Of(a, exponent / 2, n);
            if (x * x % n == 1 && x != 1 && x != n - 1) return BigInteger.GreatestCommonDivisor(x + 1, n);
        }

        return null;
    }
}

// Miller's own bound, with no table of bases.
public class Miller : IDeterministicMiller
{
    public bool IsPrime(BigInteger n)
    {
        if (n < 0) throw new ArgumentException("n");
        if (n < 4 || n % 2 == 0) return n == 2 || n == 3;
        for (int a = 2; a <= n - 2 && a <= 2 * Math.Pow(BigInteger.Log(n), 2); a++)
        {
            BigInteger r = n - 1;
            while (r % 2 == 0) r /= 2;
            BigInteger y = BigInteger.ModPow(a, r, n);
            if (y == 1) continue;
            for (; r * 2 < n - 1 && y != n - 1; r *= 2) y = y * y % n;
            if (y != n - 1) return false;
        }

        return true;
    }
}

// Even candidates too, and no sieve.
public class Generator : IPrimeGenerator
{
    public BigInteger Generate(int bits, IRandomSource random)
    {
        if (bits < 2) throw new ArgumentException("bits");
        while (true)
        {
            BigInteger n = random.Between(BigInteger.Pow(2, bits - 1), BigInteger.Pow(2, bits) - 1);
            bool prime = n < 4 || n % 2 == 1;
            for (int round = 0; prime && n > 3 && round < 40; round++) prime = Power.IsStrongLiar(n, random.Between(2, n - 2));
            if (prime) return n;
        }
    }
}

public class Cipher : IRsa
{
    public BigInteger PrivateExponent(BigInteger p, BigInteger q, BigInteger e) => new Bezout().Inverse(e, (p - 1) * (q - 1));

    public IReadOnlyList<BigInteger> Encrypt(byte[] message, BigInteger n, BigInteger e)
    {
        var bits = new List<int>();
        foreach (byte one in message)
            for (int i = 7; i >= 0; i--) bits.Add((one >> i) & 1);
        bits.Add(1);

        int m = Length(n);
        var blocks = new List<BigInteger>();
        for (int start = 0; start < bits.Count; start += m)
        {
            BigInteger x = 0;
            for (int i = start; i < start + m; i++) x = x * 2 + (i < bits.Count ? bits[i] : 0);
            blocks.Add(Power.Of(x, e, n));
        }

        return blocks;
    }

    public byte[] Decrypt(IReadOnlyList<BigInteger> blocks, BigInteger n, BigInteger d)
    {
        var bits = new List<int>();
        foreach (BigInteger block in blocks)
        {
            BigInteger x = Power.Of(block, d, n);
            for (int i = Length(n) - 1; i >= 0; i--) bits.Add((int)(x / BigInteger.Pow(2, i) % 2));
        }

        byte[] message = new byte[bits.LastIndexOf(1) / 8];
        for (int i = 0; i < message.Length * 8; i++) message[i / 8] = (byte)(message[i / 8] * 2 + bits[i]);
        return message;
    }

    private static int Length(BigInteger n)
    {
        int m = 0;
        while (BigInteger.Pow(2, m + 1) < n) m++;
        return m;
    }
}
