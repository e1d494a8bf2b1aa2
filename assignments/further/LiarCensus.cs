using System.Numerics;

namespace Lab5.Solution;

// Counting the liars of the three tests. The task is in sheets/liar-census.md.
public sealed class LiarCensus : ILiarCensus
{
    // How many bases in 1…n − 1 pass a round of Fermat, Solovay–Strassen and Miller–Rabin, for an odd n ≥ 3.
    public (int Fermat, int Euler, int Strong) Count(int n)
    {
        throw new NotImplementedException();
    }
}
