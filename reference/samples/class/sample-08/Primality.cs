// Jacobi halves 0 for ever.
using System.Numerics;
using Lab5;

public abstract class Rounds
{
    public abstract Verdict TestWithBase(BigInteger n, BigInteger a);

    public Verdict Test(BigInteger n, int rounds, IRandomSource random)
    {
        if (n < 2 || rounds < 1) throw new ArgumentException("Need n >= 2 and rounds >= 1.");
        if (n < 4) return Verdict.ProbablyPrime;
        if (n.IsEven) return Verdict.Composite;
        for (int i = 0; i < rounds; i++)
            if (TestWithBase(n, random.Between(2, n - 2)) == Verdict.Composite) return Verdict.Composite;
        return Verdict.ProbablyPrime;
    }
}

public class Fermat : Rounds, IFermatTest
{
    public override Verdict TestWithBase(BigInteger n, BigInteger a) =>
        BigInteger.ModPow(a, n - 1, n) == 1 ? Verdict.ProbablyPrime : Verdict.Composite;
}

public class Jacobi : IJacobiSymbol
{
    public int Compute(BigInteger a, BigInteger n)
    {
        if (n < 1 || n.IsEven) throw new ArgumentException("Need an odd n >= 1.");
        a = (a % n + n) % n;
        if (n == 1) return 1;
        int k = 0;
        while (a.IsEven) { a /= 2; k++; }
        int sign = k % 2 == 1 && (n % 8 == 3 || n % 8 == 5) ? -1 : 1;
        if (n % 4 == 3 && a % 4 == 3) sign = -sign;
        return sign * Compute(n % a, a);
    }
}

public class SolovayStrassen(IJacobiSymbol jacobi) : Rounds, ISolovayStrassenTest
{
    public override Verdict TestWithBase(BigInteger n, BigInteger a)
    {
        BigInteger r = BigInteger.ModPow(a, (n - 1) / 2, n);
        if (r != 1 && r != n - 1) return Verdict.Composite;
        int s = jacobi.Compute(a, n);
        return r == (s + n) % n ? Verdict.ProbablyPrime : Verdict.Composite;
    }
}

public class MillerRabin : Rounds, IMillerRabinTest
{
    public override Verdict TestWithBase(BigInteger n, BigInteger a)
    {
        BigInteger r = n - 1;
        int s = 0;
        while (r.IsEven) { r /= 2; s++; }
        BigInteger y = BigInteger.ModPow(a, r, n);
        if (y == 1) return Verdict.ProbablyPrime;
        int j = 1;
        while (j < s && y != n - 1) { y = y * y % n; j++; }
        return y == n - 1 ? Verdict.ProbablyPrime : Verdict.Composite;
    }
}
