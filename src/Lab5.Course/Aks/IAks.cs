using System.Numerics;

namespace Lab5;

/// <summary>The primality test of Agrawal, Kayal and Saxena, with its three parts.</summary>
public interface IAks
{
    /// <summary>Whether n = a^b for some whole a and b ≥ 2.</summary>
    /// <exception cref="ArgumentException">n is below 2.</exception>
    bool IsPerfectPower(BigInteger n);

    /// <summary>
    /// The least r ≥ 2, coprime to n, modulo which n has an order above L², where L is the bit length of n.
    /// </summary>
    /// <exception cref="ArgumentException">n is below 2.</exception>
    int FindR(BigInteger n);

    /// <summary>The r coefficients of (X + a)^n modulo X^r − 1 and n, each in 0…n − 1, the lowest first.</summary>
    /// <exception cref="ArgumentException">a is negative, or n or r is below 2.</exception>
    IReadOnlyList<BigInteger> Power(BigInteger a, BigInteger n, int r);

    /// <summary>Whether n is prime.</summary>
    /// <exception cref="ArgumentException">n is below 2.</exception>
    bool IsPrime(BigInteger n);
}
