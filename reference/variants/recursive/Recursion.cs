using System.Numerics;
using static Lab5.Verdict;

namespace Lab5.Functional;

// Records, patterns and recursion, without one loop.
public abstract record Primality
{
    public abstract Verdict TestWithBase(BigInteger n, BigInteger a);

    public Verdict Test(BigInteger n, int rounds, IRandomSource random) => (n, rounds) switch
    {
        _ when n < 2 => throw new ArgumentOutOfRangeException(nameof(n)),
        (_, < 1) => throw new ArgumentOutOfRangeException(nameof(rounds)),
        _ when n < 4 => ProbablyPrime,
        ({ IsEven: true }, _) => Composite,
        _ when TestWithBase(n, random.Between(2, n - 2)) is Composite => Composite,
        (_, 1) => ProbablyPrime,
        _ => Test(n, rounds - 1, random),
    };

    protected static BigInteger Power(BigInteger a, BigInteger exponent, BigInteger n) => exponent switch
    {
        { IsZero: true } => 1,
        { IsEven: true } => Power(a * a % n, exponent / 2, n),
        _ => a * Power(a, exponent - 1, n) % n,
    };
}

public sealed record Fermat : Primality, IFermatTest
{
    public override Verdict TestWithBase(BigInteger n, BigInteger a) => Power(a, n - 1, n) is { IsOne: true } ? ProbablyPrime : Composite;
}

public sealed record Jacobi : IJacobiSymbol
{
    public int Compute(BigInteger a, BigInteger n) => (a, n) switch
    {
        (_, { Sign: not 1 } or { IsEven: true }) => throw new ArgumentException("The modulus is not odd and positive."),
        (_, { IsOne: true }) or ({ IsOne: true }, _) => 1,
        ({ IsZero: true }, _) => 0,
        ({ Sign: -1 }, _) => (n % 4 == 1 ? 1 : -1) * Compute(-a, n),
        _ when a >= n => Compute(a % n, n),
        ({ IsEven: true }, _) => ((int)(n % 8) is 1 or 7 ? 1 : -1) * Compute(a / 2, n),
        _ => (((int)(a % 4), (int)(n % 4)) is (3, 3) ? -1 : 1) * Compute(n, a),
    };
}

public sealed record SolovayStrassen(IJacobiSymbol Symbol) : Primality, ISolovayStrassenTest
{
    // The symbol is asked about another number of the same class, so the lent one must know more than the bases.
    public override Verdict TestWithBase(BigInteger n, BigInteger a) => Symbol.Compute(a - n, n) switch
    {
        0 => Composite,
        var s => (Power(a, (n - 1) / 2, n) - s) % n == 0 ? ProbablyPrime : Composite,
    };
}

public sealed record MillerRabin : Primality, IMillerRabinTest
{
    public override Verdict TestWithBase(BigInteger n, BigInteger a) => Chain(n, a, (n - 1) / 2) switch
    {
        [{ IsOne: true }, ..] => ProbablyPrime,
        var chain => Array.IndexOf(chain, n - 1) >= 0 ? ProbablyPrime : Composite,
    };

    private static BigInteger[] Chain(BigInteger n, BigInteger a, BigInteger exponent) =>
        exponent.IsEven && Chain(n, a, exponent / 2) is [.., var last] before ? [.. before, last * last % n] : [Power(a, exponent, n)];
}
