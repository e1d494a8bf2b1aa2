namespace Lab5.Modern;

public sealed class Fermat() : IFermatTest
{
    public Verdict TestWithBase(Integer n, Integer a) => Verdict.From(Integer.ModPow(n - a, n - 1, n).IsOne);

    public Verdict Test(Integer n, int rounds, IRandomSource random) => this.Repeat(n, rounds, random);
}

public sealed class Jacobi : IJacobiSymbol
{
    public int Compute(Integer a, Integer n)
    {
        Extensions.Require(n is { Sign: > 0, IsEven: false });
        List<bool> flips = [];
        while (a.Mod(n) is { IsZero: false, Split: var (twos, odd) })
        {
            flips.AddRange(int.IsOddInteger(twos) && (byte)n.Mod(8) is > 1 and < 7, odd.Mod(4) == 3 && n.Mod(4) == 3);
            (a, n) = (n, odd);
        }

        return n.IsOne ? (int.IsEvenInteger(flips.Count(flip => flip)) ? 1 : -1) : 0;
    }
}

public sealed class SolovayStrassen(IJacobiSymbol jacobi) : ISolovayStrassenTest
{
    // The symbol is multiplicative, so the twos are asked about apart.
    public Verdict TestWithBase(Integer n, Integer a)
    {
        var (twos, odd) = a.Split;
        Integer s = Integer.Pow(jacobi.Compute(2, n), twos) * jacobi.Compute(odd, n);
        return Verdict.From(!s.IsZero && s.Mod(n) == Integer.ModPow(a, n / 2, n));
    }

    public Verdict Test(Integer n, int rounds, IRandomSource random) => this.Repeat(n, rounds, random);
}

public sealed class MillerRabin : IMillerRabinTest
{
    // One square more than the handout's, which is harmless: a^(n−1) is never −1 modulo an odd n.
    public Verdict TestWithBase(Integer n, Integer a)
    {
        var (s, r) = (n - 1).Split;
        LinkedList<Integer> chain = new([Integer.ModPow(a, r, n)]);
        foreach (int _ in ..s)
        {
            chain.AddLast(Integer.ModPow(chain.Last!.Value, 2, n));
        }

        return Verdict.From(chain.Index().Any(link => link.Item == n - 1 || link is (0, { IsOne: true })));
    }

    public Verdict Test(Integer n, int rounds, IRandomSource random) => this.Repeat(n, rounds, random);
}
