using System.Numerics;

namespace Lab5.Solution;

// Trial division. The task is in sheets/trial-division.md.
public sealed class TrialDivision : ITrialDivision
{
    // The least prime factor of n ≥ 2, which is n itself when n is prime.
    public BigInteger SmallestFactor(BigInteger n)
    {
        throw new NotImplementedException();
    }
}
