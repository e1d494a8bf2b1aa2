using System;
using System.Diagnostics;
using System.Numerics;
using Lab5;

namespace Coursework.Primality
{
    public class RoundEventArgs : EventArgs
    {
        public required BigInteger Base { get; init; }

        public required Verdict Verdict { get; init; }
    }

    public class DomainException : ArgumentException
    {
        public DomainException(string name) : base("The value is outside the domain.", name) { }
    }

    // One base class for the three tests: a gcd before each round, an event after it, a stopwatch and much printing.
    public abstract class ProbabilisticTest : Lab5.IPrimalityTest
    {
        protected ProbabilisticTest()
        {
            RoundDone += (sender, e) => Console.WriteLine("{0}: base {1} says {2}", sender!.GetType().Name, e.Base, e.Verdict);
        }

        public event EventHandler<RoundEventArgs>? RoundDone;

        public TimeSpan Elapsed { get; private set; }

        public Verdict TestWithBase(BigInteger n, BigInteger a)
        {
            if (BigInteger.GreatestCommonDivisor(a, n) > BigInteger.One)
            {
                Console.Error.WriteLine($"{a} shares a factor with {n}");
                return Verdict.Composite;
            }

            return IsWitness(n, a) ? Verdict.Composite : Verdict.ProbablyPrime;
        }

        public virtual Verdict Test(BigInteger n, int rounds, IRandomSource random)
        {
            ArgumentNullException.ThrowIfNull(random);
            if (n.CompareTo(2) < 0) throw new DomainException(nameof(n));
            if (rounds <= 0) throw new DomainException(nameof(rounds));
            if (n == 2 || n == 3) return Verdict.ProbablyPrime;
            if (n % 2 == 0) return Verdict.Composite;

            var watch = Stopwatch.StartNew();
            try
            {
                Verdict verdict;
                do
                {
                    var a = random.Between(2, n - 2);
                    verdict = TestWithBase(n, a);
                    RoundDone?.Invoke(this, new RoundEventArgs { Base = a, Verdict = verdict });
                }
                while (verdict != Verdict.Composite && --rounds > 0);
                return verdict;
            }
            finally
            {
                Elapsed += watch.Elapsed;
                Console.ForegroundColor = ConsoleColor.Green;
                Console.WriteLine($"{DateTime.Now:T} {this} took {watch.Elapsed.TotalMilliseconds,8:F3} ms");
                Console.ResetColor();
            }
        }

        protected abstract bool IsWitness(BigInteger n, BigInteger a);
    }
}
