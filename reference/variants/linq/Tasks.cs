using System.Numerics;
using static Lab5.Queries.Sequences;

namespace Lab5.Queries;

public class FermatQuery : IFermatTest
{
    public Verdict TestWithBase(BigInteger n, BigInteger a) => (BigInteger.ModPow(a, n - 2, n) * a % n).IsOne.AsVerdict();

    public Verdict Test(BigInteger n, int rounds, IRandomSource random) => this.Vote(n, rounds, random);
}

public class JacobiQuery : IJacobiSymbol
{
    public int Compute(BigInteger a, BigInteger n) => n.Sign <= 0 || n.IsEven
        ? throw new ArgumentOutOfRangeException(nameof(n))
        : Factors(BigInteger.Remainder(a, n) + n, n).Aggregate(1, (product, factor) => product * factor);

    private static IEnumerable<int> Factors(BigInteger top, BigInteger bottom)
    {
        while ((top %= bottom) != 0)
        {
            int twos = Twos(top);
            var odd = new { Top = top >> twos, Bottom = bottom };
            yield return (int)Math.Pow(-1, twos * (int)((bottom * bottom - 1) / 8 % 2));
            yield return ((odd.Top - 1) * (odd.Bottom - 1) / 4).IsEven ? 1 : -1;
            (top, bottom) = (odd.Bottom, odd.Top);
        }

        yield return Convert.ToInt32(bottom.IsOne);
    }
}

public class EulerQuery(IJacobiSymbol symbol) : ISolovayStrassenTest
{
    public Verdict TestWithBase(BigInteger n, BigInteger a) =>
        (from sign in new[] { 1, -1 }
         where (n + sign) % n == BigInteger.ModPow(a, n / 2, n)
         select symbol.Compute(a, n) == sign).SingleOrDefault().AsVerdict();

    public Verdict Test(BigInteger n, int rounds, IRandomSource random) => this.Vote(n, rounds, random);
}

public class StrongQuery : IMillerRabinTest
{
    public Verdict TestWithBase(BigInteger n, BigInteger a)
    {
        int s = Twos(n - 1);
        BigInteger[] chain = Iterate(BigInteger.ModPow(a, n >> s, n), y => y * y % n).Take(s).ToArray();
        return (chain.First() == 1 || chain.Contains(n - 1)).AsVerdict();
    }

    public Verdict Test(BigInteger n, int rounds, IRandomSource random) => this.Vote(n, rounds, random);
}
