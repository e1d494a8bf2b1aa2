using System.Numerics;
using Lab5;

// Where many answers are right, these give other ones than the reference does.
namespace OtherAnswers;

internal sealed class ShiftedPair : IExtendedEuclid
{
    public (BigInteger Gcd, BigInteger X, BigInteger Y) Solve(BigInteger a, BigInteger b)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(BigInteger.Min(a, b));
        ArgumentOutOfRangeException.ThrowIfZero(a + b);
        var (gcd, x, y) = Least(a, b);
        return (gcd, x + (7 * b), y - (7 * a));
    }

    public BigInteger Inverse(BigInteger a, BigInteger n) =>
        n > 1 && Solve(BigInteger.Abs(a), n) is ({ IsOne: true }, var x, _) ? ((a.Sign * x % n) + n) % n : throw new ArgumentException("No inverse.");

    private static (BigInteger, BigInteger, BigInteger) Least(BigInteger a, BigInteger b) =>
        !a.IsZero && Least(b % a, a) is var (gcd, x, y) ? (gcd, y - (b / a * x), x) : (b, 0, 1);
}

internal sealed class Cofactor : IFactorFromBase
{
    public BigInteger? Find(BigInteger n, BigInteger a)
    {
        BigInteger exponent = n - 1, x = BigInteger.ModPow(a, exponent, n);
        while (x.IsOne && exponent.IsEven)
        {
            x = BigInteger.ModPow(a, exponent /= 2, n);
        }

        return exponent == n - 1 || x.IsOne || x == n - 1 ? null : n / BigInteger.GreatestCommonDivisor(x - 1, n);
    }
}

// The seven bases that are known to be enough below 2⁶⁴, in machine words.
internal sealed class SevenBases : IDeterministicMiller
{
    public bool IsPrime(BigInteger n) => n.Sign < 0 ? throw new ArgumentOutOfRangeException(nameof(n))
        : n < 3 || n.IsEven ? n == 2
        : new ulong[] { 2, 325, 9375, 28178, 450775, 9780504, 1795265022 }.All(a => a % n == 0 || Passes((ulong)n, a));

    private static bool Passes(ulong n, ulong a)
    {
        int s = BitOperations.TrailingZeroCount(n - 1);
        UInt128 y = (UInt128)BigInteger.ModPow(a, (n - 1) >> s, n);
        for (bool first = true; s-- > 0; y = y * y % n, first = false)
        {
            if (y == n - 1 || (first && y == 1))
            {
                return true;
            }
        }

        return false;
    }
}

// Draws bit by bit with the top two set, walks upwards round the range, remembers verdicts, and has its own bases.
internal sealed class Walker : IPrimeGenerator
{
    private readonly Dictionary<BigInteger, bool> known = [];
    private readonly Random own = new();

    public BigInteger Generate(int bits, IRandomSource random)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(bits, 2);
        BigInteger n = Enumerable.Range(2, bits - 2).Aggregate(new BigInteger(3), (drawn, place) => (2 * drawn) + (place == bits - 1 ? 1 : random.Between(0, 1)));
        while (!(known.TryGetValue(n, out bool prime) ? prime : known[n] = IsPrime(n)))
        {
            n = (n + 2).GetBitLength() == bits ? n + 2 : (n + 1) / 2 + 1;
        }

        return n;
    }

    private bool IsPrime(BigInteger n) => n == 3 || Enumerable.Range(0, 30).All(_ =>
    {
        BigInteger a = 2 + (own.NextInt64() % (n - 3)), exponent = n - 1, x = BigInteger.ModPow(a, exponent, n);
        while (x.IsOne && exponent.IsEven)
        {
            x = BigInteger.ModPow(a, exponent /= 2, n);
        }

        return x.IsOne || (x == n - 1 && exponent < n - 1);
    });
}

// The least private exponent, and the message as one number.
internal sealed class LeastExponent : IRsa
{
    public BigInteger PrivateExponent(BigInteger p, BigInteger q, BigInteger e) => new ShiftedPair().Inverse(e, (p - 1) * (q - 1) / BigInteger.GreatestCommonDivisor(p - 1, q - 1));

    public IReadOnlyList<BigInteger> Encrypt(byte[] message, BigInteger n, BigInteger e)
    {
        int m = (int)BigInteger.Log2(n), count = (8 * message.Length / m) + 1;
        BigInteger all = ((new BigInteger(message, isUnsigned: true, isBigEndian: true) << 1) | 1) << ((count * m) - (8 * message.Length) - 1);
        return Enumerable.Range(0, count).Select(i => BigInteger.ModPow((all >> (i * m)) & ((BigInteger.One << m) - 1), e, n)).Reverse().ToList().AsReadOnly();
    }

    public byte[] Decrypt(IReadOnlyList<BigInteger> blocks, BigInteger n, BigInteger d)
    {
        int m = (int)BigInteger.Log2(n);
        BigInteger all = blocks.Aggregate(BigInteger.One, (number, block) => (number << m) | BigInteger.ModPow(block, d, n));
        return (all >> ((int)BigInteger.TrailingZeroCount(all) + 1)).ToByteArray(isUnsigned: true, isBigEndian: true)[1..];
    }
}
