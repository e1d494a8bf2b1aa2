using System.Numerics;

namespace Lab5.Solution;

/// <summary>Adds the multiple of n that makes t divisible by R = 2^k, and divides by shifting.</summary>
public sealed class Montgomery : IMontgomery
{
    public BigInteger Reduce(BigInteger t, BigInteger n, int k)
    {
        BigInteger radix = BigInteger.One << k;
        if (n < 3 || n.IsEven || n >= radix || t < 0 || t >= n * radix)
        {
            throw new ArgumentException("n must be odd with 3 ≤ n < 2^k, and 0 ≤ t < n·2^k.");
        }

        // Step 1. Each pass doubles the number of low bits in which n·x agrees with 1.
        BigInteger mask = radix - 1;
        BigInteger x = 1;
        for (int rightBits = 1; rightBits < k; rightBits *= 2)
        {
            x = (x * (2 - (n * x))) & mask;
        }

        // Step 2.
        BigInteger m = (t * (radix - x)) & mask;

        // Step 3. Both t and m·n are below n·R, so u is below 2n.
        BigInteger u = (t + (m * n)) >> k;

        // Step 4.
        return u >= n ? u - n : u;
    }
}
