using System.Numerics;

namespace Lab5.Solution;

// Generating primes. The task is in sheets/prime-generator.md.
public sealed class PrimeGenerator : IPrimeGenerator
{
    // Any prime of exactly this many bits, chosen with random, for bits ≥ 2.
    public BigInteger Generate(int bits, IRandomSource random)
    {
        throw new NotImplementedException();
    }
}
