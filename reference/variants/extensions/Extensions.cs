global using Integer = System.Numerics.BigInteger;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Lab5.Modern;

// The newest C#: extension members, the field keyword, caller attributes, and a scope that times itself.
internal static class Extensions
{
    extension(Integer x)
    {
        public (int Twos, Integer Odd) Split => (int)Integer.TrailingZeroCount(x) is var twos ? (twos, x >>> twos) : throw new UnreachableException();

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Integer Mod(Integer n) => Integer.DivRem(x, n) is (_, var rest) && rest < 0 ? rest + n : x % n;
    }

    extension(Verdict)
    {
        public static Verdict From(bool passes) => passes ? Verdict.ProbablyPrime : Verdict.Composite;
    }

    extension(IPrimalityTest test)
    {
        public Verdict Repeat(Integer n, int rounds, IRandomSource random)
        {
            Require(n >= 2);
            Require(rounds >= 1);
            using var timed = new Timed { Label = $" {test.GetType()} " };
            if (n <= 4 || n.IsEven)
            {
                return Verdict.From(n <= 3);
            }

            foreach (int round in ..rounds)
            {
                Trace.TraceInformation("round {0}", round);
                if (test.TestWithBase(n, random.Between(2, n - 2)) is not Verdict.ProbablyPrime and var verdict)
                {
                    return verdict;
                }
            }

            return Verdict.ProbablyPrime;
        }
    }

    public static IEnumerator<int> GetEnumerator(this Range range) => Enumerable.Range(range.Start.Value, range.End.Value - range.Start.Value).GetEnumerator();

    public static void Require([DoesNotReturnIf(false)] bool holds, [CallerArgumentExpression(nameof(holds))] string what = "")
    {
        if (!holds)
        {
            throw new ArgumentException($"""Expected "{what}".""");
        }
    }

    private sealed class Timed : IDisposable
    {
        private readonly long start = Stopwatch.GetTimestamp();

        public string Label { get; init => field = value.Trim(); } = "";

        public void Dispose() => Debug.WriteLine($"{Label}: {Stopwatch.GetElapsedTime(start)}");
    }
}
