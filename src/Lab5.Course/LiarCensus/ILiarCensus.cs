namespace Lab5;

/// <summary>Counting the liars of the three tests.</summary>
public interface ILiarCensus
{
    /// <summary>
    /// How many bases in 1…n − 1 pass a round of Fermat, Solovay–Strassen and Miller–Rabin, for an odd n ≥ 3.
    /// </summary>
    /// <exception cref="ArgumentException">n is even or below 3.</exception>
    (int Fermat, int Euler, int Strong) Count(int n);
}
