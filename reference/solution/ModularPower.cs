using System.Numerics;

namespace Lab5.Solution;

/// <summary>
/// Reads the exponent from its highest bit.
/// Squaring y appends a 0 to the bits read so far, and a factor a turns it into a 1.
/// </summary>
public sealed class ModularPower : IModularPower
{
    public BigInteger Compute(BigInteger a, BigInteger exponent, BigInteger n)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(exponent, 0);
        ArgumentOutOfRangeException.ThrowIfLessThan(n, 1);

        // Step 1. C#'s remainder keeps the sign of a, and modulo 1 even a⁰ is 0.
        a = ((a % n) + n) % n;
        BigInteger y = 1 % n;

        // Step 2.
        for (int bit = (int)exponent.GetBitLength() - 1; bit >= 0; bit--)
        {
            y = y * y % n;
            if (!(exponent >> bit).IsEven)
            {
                y = y * a % n;
            }
        }

        // Step 3.
        return y;
    }
}
