using System.Numerics;

namespace Lab5.Solution;

// The Jacobi symbol. The task is in sheets/jacobi.md.
public sealed class Jacobi : IJacobiSymbol
{
    // Gives (a/n), which is −1, 0 or 1, for any integer a and any odd n ≥ 1.
    // Throws ArgumentException: n is even or not positive.
    public int Compute(BigInteger a, BigInteger n)
    {
        throw new NotImplementedException();
    }
}
