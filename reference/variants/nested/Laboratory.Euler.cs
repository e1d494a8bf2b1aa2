using System.Numerics;
using Lab5;

public static partial class Laboratory
{
    // One class answers two tasks.
    private sealed class SecondAndThird : IJacobiSymbol, ISolovayStrassenTest, IRepeated
    {
        [Flags]
        private enum Flip
        {
            None = 0,
            Two = 1,
            Reciprocity = 2,
        }

        public int Compute(BigInteger a, BigInteger n)
        {
            if (n < 1 || n.IsEven)
            {
                throw new ArgumentException(null, nameof(n));
            }

            Flip flips = Flip.None;
            for (a = n - (n - a % n) % n; a % n != 0;)
            {
                if (a.IsEven)
                {
                    flips ^= (n + 2) % 8 > 4 ? Flip.Two : Flip.None;
                    a /= 2;
                    continue;
                }

                flips ^= a % 4 + n % 4 == 6 ? Flip.Reciprocity : Flip.None;
                (a, n) = (n % a, a);
            }

            return n > 1 ? 0 : flips.HasFlag(Flip.Two) == flips.HasFlag(Flip.Reciprocity) ? 1 : -1;
        }

        public Verdict TestWithBase(BigInteger n, BigInteger a)
        {
            BigInteger r = BigInteger.ModPow(a, (n - 1) / 2, n);
            return r != 0 && (r > 1 ? r - n : r) == Compute(a, n) ? Verdict.ProbablyPrime : Verdict.Composite;
        }
    }
}
