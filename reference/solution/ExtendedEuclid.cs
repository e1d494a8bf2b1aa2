using System.Numerics;

namespace Lab5.Solution;

/// <summary>Euclid's algorithm on rows (r, x, y), each of which has r = a·x + b·y.</summary>
public sealed class ExtendedEuclid : IExtendedEuclid
{
    public (BigInteger Gcd, BigInteger X, BigInteger Y) Solve(BigInteger a, BigInteger b)
    {
        if (a < 0 || b < 0 || (a == 0 && b == 0))
        {
            throw new ArgumentException("The numbers must not be negative, nor both 0.");
        }

        // Step 1.
        (BigInteger R, BigInteger X, BigInteger Y) upper = (a, 1, 0), lower = (b, 0, 1);

        // Step 2.
        while (lower.R != 0)
        {
            BigInteger q = upper.R / lower.R;
            (upper, lower) = (lower, (upper.R - (q * lower.R), upper.X - (q * lower.X), upper.Y - (q * lower.Y)));
        }

        // Step 3.
        return upper;
    }

    public BigInteger Inverse(BigInteger a, BigInteger n)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(n, 2);
        (BigInteger gcd, BigInteger x, _) = Solve((a % n) + n, n);
        if (gcd != 1)
        {
            throw new ArgumentException("Only a number coprime to n has an inverse.", nameof(a));
        }

        // a·x + n·y = 1, so a·x ≡ 1, and |x| < n.
        return x < 0 ? x + n : x;
    }
}
