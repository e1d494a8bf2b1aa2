using System.Numerics;

namespace Lab5.Solution;

// The Miller–Rabin test. The task is in sheets/miller-rabin.md, which warns of a misprint in step 4.2.
public sealed class MillerRabin : IMillerRabinTest
{
    // One round with the base a. You are given an odd n ≥ 5 and 2 ≤ a ≤ n − 2.
    public Verdict TestWithBase(BigInteger n, BigInteger a)
    {
        throw new NotImplementedException();
    }

    // Any n ≥ 2. Each round draws its base with random.Between(2, n - 2).
    public Verdict Test(BigInteger n, int rounds, IRandomSource random)
    {
        throw new NotImplementedException();
    }
}
