using System.Numerics;
using Lab5;

namespace Generic;

internal readonly struct Little : IFermatTest, ICriterion
{
    static bool ICriterion.Holds<T>(Residue<T> a) => a.Pow(a.Modulus - T.One).IsOne;

    Verdict IPrimalityTest.TestWithBase(BigInteger n, BigInteger a) => Runner<Little>.Once(n, a);

    Verdict IPrimalityTest.Test(BigInteger n, int rounds, IRandomSource random) => Runner<Little>.Many(n, rounds, random);
}

internal struct Symbol : IJacobiSymbol
{
    // The binary algorithm, which subtracts and never divides.
    public static int Of<T>(T a, T n) where T : IBinaryInteger<T>
    {
        int flips = 0;
        while (!T.IsZero(a))
        {
            int twos = int.CreateChecked(T.TrailingZeroCount(a)), low = int.CreateTruncating(n);
            a >>= twos;
            flips ^= twos & ((low >> 1) ^ (low >> 2));
            if (a < n)
            {
                flips ^= (int.CreateTruncating(a) & low) >> 1;
                (a, n) = (n, a);
            }

            a -= n;
        }

        return n == T.One ? 1 - (2 * (flips & 1)) : 0;
    }

    readonly int IJacobiSymbol.Compute(BigInteger a, BigInteger n) =>
        n.Sign == 1 && !n.IsEven ? Of(((a % n) + n) % n, n) : throw new ArgumentOutOfRangeException(nameof(n), n, null);
}

internal record struct Euler : ISolovayStrassenTest, ICriterion
{
    static bool ICriterion.Holds<T>(Residue<T> a) => (Symbol.Of(a.Value, a.Modulus), a.Pow(a.Modulus >> 1)) is (1, { IsOne: true }) or (-1, { IsMinusOne: true });

    Verdict IPrimalityTest.TestWithBase(BigInteger n, BigInteger a) => Runner<Euler>.Once(n, a);

    Verdict IPrimalityTest.Test(BigInteger n, int rounds, IRandomSource random) => Runner<Euler>.Many(n, rounds, random);
}

internal readonly struct Strong : IMillerRabinTest, ICriterion
{
    static bool ICriterion.Holds<T>(Residue<T> a)
    {
        int s = int.CreateChecked(T.TrailingZeroCount(a.Modulus - T.One));
        Residue<T> y = a.Pow(a.Modulus >> s);
        bool passes = y.IsOne;
        for (; s > 0; s--, y *= y)
        {
            passes |= y.IsMinusOne;
        }

        return passes;
    }

    Verdict IPrimalityTest.TestWithBase(BigInteger n, BigInteger a) => Runner<Strong>.Once(n, a);

    Verdict IPrimalityTest.Test(BigInteger n, int rounds, IRandomSource random) => Runner<Strong>.Many(n, rounds, random);
}
