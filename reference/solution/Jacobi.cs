using System.Numerics;

namespace Lab5.Solution;

/// <summary>The Jacobi symbol without factoring n: take out the twos, then turn it over by reciprocity.</summary>
public sealed class Jacobi : IJacobiSymbol
{
    public int Compute(BigInteger a, BigInteger n)
    {
        if (n < 1 || n.IsEven)
        {
            throw new ArgumentException("The modulus must be odd and positive.", nameof(n));
        }

        // The product over the prime factors of 1 is empty.
        if (n == 1)
        {
            return 1;
        }

        // The symbol has period n, and C#'s remainder keeps the sign of a.
        a = ((a % n) + n) % n;

        // Step 1.
        int g = 1;
        while (true)
        {
            // Step 2.
            if (a == 0)
            {
                return 0;
            }

            // Step 3.
            if (a == 1)
            {
                return g;
            }

            // Step 4.
            int k = 0;
            BigInteger a1 = a;
            while (a1.IsEven)
            {
                a1 /= 2;
                k++;
            }

            // Step 5: (2/n) is −1 exactly when n ≡ ±3 (mod 8).
            int s = k % 2 == 1 && (n % 8 == 3 || n % 8 == 5) ? -1 : 1;

            // Step 6.
            if (a1 == 1)
            {
                return g * s;
            }

            // Step 7: reciprocity.
            if (n % 4 == 3 && a1 % 4 == 3)
            {
                s = -s;
            }

            // Step 8.
            (a, n) = (n % a1, a1);
            g *= s;
        }
    }
}
