using System.Numerics;

namespace Lab5.Solution;

// The extended Euclidean algorithm. The task is in sheets/extended-euclid.md.
public sealed class ExtendedEuclid : IExtendedEuclid
{
    // gcd(a, b) and any pair with a·X + b·Y = Gcd, for a, b ≥ 0 that are not both 0.
    public (BigInteger Gcd, BigInteger X, BigInteger Y) Solve(BigInteger a, BigInteger b)
    {
        throw new NotImplementedException();
    }

    // The x in 1…n − 1 with a·x ≡ 1 (mod n), for any a coprime to n ≥ 2.
    public BigInteger Inverse(BigInteger a, BigInteger n)
    {
        throw new NotImplementedException();
    }
}
