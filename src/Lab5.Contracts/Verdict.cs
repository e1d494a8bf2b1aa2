namespace Lab5;

/// <summary>What a primality test says about a number.</summary>
public enum Verdict
{
    /// <summary>The number is certainly not prime.</summary>
    Composite,

    /// <summary>No base that was tried proved the number composite.</summary>
    ProbablyPrime,
}
