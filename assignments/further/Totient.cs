using System.Numerics;

namespace Lab5.Solution;

// Euler's totient. The task is in sheets/totient.md.
public sealed class Totient : ITotient
{
    // φ(n): how many of 1…n are coprime to n ≥ 1.
    public BigInteger Compute(BigInteger n)
    {
        throw new NotImplementedException();
    }
}
