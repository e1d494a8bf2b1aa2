using System.Numerics;

namespace Lab5.Solution;

// The Solovay–Strassen test. The task is in sheets/solovay-strassen.md, which warns of a misprint in step 5.
// Call jacobi.Compute(a, n): the symbol that you are handed is right even while your own is not.
public sealed class SolovayStrassen(IJacobiSymbol jacobi) : ISolovayStrassenTest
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
