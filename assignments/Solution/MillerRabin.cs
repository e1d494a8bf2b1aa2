using System.Numerics;

namespace Lab5.Solution;

// The Miller–Rabin test. The task is in sheets/miller-rabin.md.
// The sheet warns of a misprint in step 4.2 of the handout.
public sealed class MillerRabin : IMillerRabinTest
{
    // One round, exactly as the algorithm has it, liars included. It is asked only for odd n ≥ 5 and 2 ≤ a ≤ n − 2.
    public Verdict TestWithBase(BigInteger n, BigInteger a)
    {
        throw new NotImplementedException();
    }

    // Calls 2 and 3 probably prime and other even numbers composite. Otherwise draws one base a round with
    // random.Between(2, n - 2), and says composite exactly when some round does.
    // Throws ArgumentException: n < 2 or rounds < 1.
    public Verdict Test(BigInteger n, int rounds, IRandomSource random)
    {
        throw new NotImplementedException();
    }
}
