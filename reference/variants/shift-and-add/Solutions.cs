using System.Buffers;
using System.Numerics;
using Lab5;

namespace LowLevel;

internal static class Repeat
{
    public static Verdict Rounds<TTest>(TTest test, BigInteger n, int rounds, IRandomSource random) where TTest : IPrimalityTest
    {
        if (n < 2 || rounds < 1) throw new ArgumentException(string.Format("n = {0}, rounds = {1}", n, rounds));
        if (Modular.IsAnyOf(n, 2, 3)) return Verdict.ProbablyPrime;
        if (n.IsEven) return Verdict.Composite;

        BigInteger[] rented = ArrayPool<BigInteger>.Shared.Rent(rounds);
        try
        {
            Span<BigInteger> bases = rented.AsSpan(0, rounds);
            foreach (ref BigInteger a in bases) a = random.Between(2, n - 2);
            foreach (ref readonly BigInteger a in bases)
            {
                if (test.TestWithBase(n, a) == Verdict.Composite) return Verdict.Composite;
            }

            return Verdict.ProbablyPrime;
        }
        finally
        {
            ArrayPool<BigInteger>.Shared.Return(rented);
        }
    }
}

public class Task1 : IFermatTest
{
    public Verdict TestWithBase(BigInteger n, BigInteger a) => Modular.Power(a, n - 1, n) != 1 ? Verdict.Composite : Verdict.ProbablyPrime;

    public Verdict Test(BigInteger n, int rounds, IRandomSource random) => Repeat.Rounds(this, n, rounds, random);
}

public class Task2 : IJacobiSymbol
{
    private static ReadOnlySpan<sbyte> OfTwo => [0, 1, 0, -1, 0, -1, 0, 1];

    public static int Symbol(BigInteger a, BigInteger n)
    {
        ReadOnlySpan<int> turned = stackalloc int[] { 1, 1, -1, -1 };
        Span<BigInteger> pair = [(a % n + n) % n, n];
        int sign = 1;
        while (pair is [{ IsZero: false }, _])
        {
            for (; pair[0].IsEven; pair[0] >>= 1) sign *= OfTwo[pair[1].ToByteArray()[0] & 7];
            sign *= turned[(int)(pair[0] & pair[1] & 3)];
            pair.Reverse();
            BigInteger.DivRem(pair[0], pair[1], out pair[0]);
        }

        return pair[^1].IsOne ? sign : 0;
    }

    public int Compute(BigInteger a, BigInteger n) => n > 0 && OfTwo[(int)(n & 7)] != 0 ? Symbol(a, n) : throw new ArgumentException("Bad modulus.");
}

public class Task3 : ISolovayStrassenTest
{
    public Verdict TestWithBase(BigInteger n, BigInteger a)
    {
        ReadOnlySpan<BigInteger> wanted = [n - 1, -1, 1];
        return Modular.Power(a, n >> 1, n) == wanted[Task2.Symbol(a, n) + 1] ? Verdict.ProbablyPrime : Verdict.Composite;
    }

    public Verdict Test(BigInteger n, int rounds, IRandomSource random) => Repeat.Rounds(this, n, rounds, random);
}

public class Task4 : IMillerRabinTest
{
    public Verdict TestWithBase(BigInteger n, BigInteger a)
    {
        Bits bits = Bits.Of(n - 1, stackalloc byte[n.GetByteCount()]);
        int s = 0;
        while (!bits[s]) s++;

        BigInteger y = Modular.Power(a, n >> s, n);
        if (Modular.IsAnyOf(y, 1, n - 1)) return Verdict.ProbablyPrime;
        while (--s > 0)
        {
            if ((y = Modular.Multiply(y, y, n)) == n - 1) return Verdict.ProbablyPrime;
        }

        return Verdict.Composite;
    }

    public Verdict Test(BigInteger n, int rounds, IRandomSource random) => Repeat.Rounds(this, n, rounds, random);
}
