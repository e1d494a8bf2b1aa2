using System.Numerics;

namespace Lab5.Solution;

// The Solovay–Strassen test. The task is in sheets/solovay-strassen.md.
// The sheet warns of a misprint in step 5 of the handout. Call jacobi.Compute(a, n): the symbol that you are handed is
// right even while your own is not.
public sealed class SolovayStrassen(IJacobiSymbol jacobi) : ISolovayStrassenTest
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
