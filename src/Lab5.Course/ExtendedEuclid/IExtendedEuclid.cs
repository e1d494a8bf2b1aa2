using System.Numerics;

namespace Lab5;

/// <summary>The extended Euclidean algorithm.</summary>
public interface IExtendedEuclid
{
    /// <summary>gcd(a, b) and any pair with a·X + b·Y = Gcd, for a, b ≥ 0 that are not both 0.</summary>
    /// <exception cref="ArgumentException">a or b is negative, or both are 0.</exception>
    (BigInteger Gcd, BigInteger X, BigInteger Y) Solve(BigInteger a, BigInteger b);

    /// <summary>The x in 1…n − 1 with a·x ≡ 1 (mod n), for any a coprime to n ≥ 2.</summary>
    /// <exception cref="ArgumentException">n is below 2, or shares a factor with a.</exception>
    BigInteger Inverse(BigInteger a, BigInteger n);
}
