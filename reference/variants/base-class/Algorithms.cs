using System;
using System.Diagnostics;
using System.Numerics;
using Lab5;

namespace Coursework.Primality
{
    internal sealed class FermatTest : ProbabilisticTest, IFermatTest
    {
        // After the gcd, a^n ≡ a says the same as a^(n−1) ≡ 1.
        protected override bool IsWitness(BigInteger n, BigInteger a) => !BigInteger.ModPow(a, n, n).Equals(a);
    }

    internal sealed class JacobiSymbol : IJacobiSymbol
    {
        public int Compute(BigInteger a, BigInteger n)
        {
            if (n <= 0 || n % 2 == 0) throw new DomainException(nameof(n));
            if (BigInteger.GreatestCommonDivisor(a, n) != 1) return 0;

            int result = 1;
            if (a < 0)
            {
                a = BigInteger.Negate(a);
                if (n % 4 == 3) result = -result;
            }

            while (n > 1)
            {
                Debug.Assert(a > 0, $"a = {a} is coprime to n = {n}");
                while (a % 2 == 0)
                {
                    a /= 2;
                    if (n % 8 == 3 || n % 8 == 5) result = -result;
                }

                if (a % 4 == 3 && n % 4 == 3) result = -result;
                var old = a;
                a = n % a;
                n = old;
            }

            return result;
        }
    }

    internal sealed class SolovayStrassenTest : ProbabilisticTest, ISolovayStrassenTest
    {
        private readonly IJacobiSymbol _jacobi;

        public SolovayStrassenTest() : this(new JacobiSymbol()) { }

        public SolovayStrassenTest(IJacobiSymbol jacobi) => _jacobi = jacobi ?? throw new ArgumentNullException(nameof(jacobi));

        protected override bool IsWitness(BigInteger n, BigInteger a) => BigInteger.ModPow(a, (n - 1) / 2, n) != (n + _jacobi.Compute(a, n)) % n;
    }

    internal sealed class MillerRabinTest : ProbabilisticTest, IMillerRabinTest
    {
        // Down from a^(n−1): the first power that is not 1 must be −1.
        protected override bool IsWitness(BigInteger n, BigInteger a)
        {
            var powers = new System.Collections.Generic.Stack<BigInteger>();
            var exponent = n - 1;
            while (exponent.IsEven) exponent >>= 1;
            for (var y = BigInteger.ModPow(a, exponent, n); exponent < n; exponent <<= 1, y = BigInteger.ModPow(y, 2, n)) powers.Push(y);

            if (powers.Pop() != 1) return true;
            while (powers.TryPop(out var power))
            {
                if (power != 1) return power != n - 1;
            }

            return false;
        }
    }
}
