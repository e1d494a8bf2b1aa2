using System.Numerics;

namespace Lab5.Solution;

// Miller's deterministic test. The task is in sheets/deterministic-miller.md.
public sealed class DeterministicMiller : IDeterministicMiller
{
    // Whether n ≥ 0 is prime, with no chance of error. The checks ask below 2⁶⁴.
    public bool IsPrime(BigInteger n)
    {
        throw new NotImplementedException();
    }
}
