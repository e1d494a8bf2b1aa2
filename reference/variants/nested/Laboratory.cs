using System.Numerics;
using System.Text;
using Lab5;

// Private nested classes with private constructors, an interface that brings its own Test, and a log kept as text.
public static partial class Laboratory
{
    private static readonly StringBuilder Log = new();

    private interface IRepeated : IPrimalityTest
    {
        Verdict IPrimalityTest.Test(BigInteger n, int rounds, IRandomSource random)
        {
            if (n <= 1 || rounds <= 0)
            {
                throw new ArgumentException(new { n, rounds }.ToString());
            }

            Log.Clear().AppendLine($"{GetType().Name}: n = {n:N0}, error below {Math.Pow(2, -rounds):E2}");
            foreach (int prime in (int[])[2, 3, 5, 7, 11, 13])
            {
                if (n % prime == 0)
                {
                    return n == prime ? Verdict.ProbablyPrime : Verdict.Composite;
                }
            }

            var verdicts = new List<Verdict>();
            while (verdicts.Count != rounds)
            {
                verdicts.Add(TestWithBase(n, random.Between(2, n - 2)));
            }

            Console.Out.Write(Log.AppendJoin(", ", verdicts.Select(Enum.GetName)));
            Console.Out.Flush();
            return verdicts.TrueForAll(verdict => verdict.Equals(Verdict.ProbablyPrime)) ? Verdict.ProbablyPrime : Verdict.Composite;
        }
    }

    private sealed class First : IFermatTest, IRepeated
    {
        private First()
        {
        }

        public static First Instance { get; } = new();

        public Verdict TestWithBase(BigInteger n, BigInteger a) => Enum.Parse<Verdict>(BigInteger.ModPow(a, n - 1, n).ToString() == "1" ? "ProbablyPrime" : "Composite");
    }

    private sealed class Fourth : IMillerRabinTest, IRepeated
    {
        private sealed class WitnessFound : Exception;

        public Verdict TestWithBase(BigInteger n, BigInteger a)
        {
            try
            {
                Climb(n, a);
                return Verdict.ProbablyPrime;
            }
            catch (Exception found) when (found is WitnessFound)
            {
                return Verdict.Composite;
            }
        }

        private static void Climb(BigInteger n, BigInteger a)
        {
            string binary = (n - 1).ToString("B");
            int s = binary.Length - binary.TrimEnd('0').Length;
            BigInteger y = BigInteger.ModPow(a, (n - 1) >> s, n);
            for (int j = 0; y != n - 1 && (j > 0 || y != 1); y = BigInteger.Multiply(y, y) % n)
            {
                if (++j == s)
                {
                    throw new WitnessFound();
                }
            }
        }
    }
}
