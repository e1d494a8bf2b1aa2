using System.Numerics;

namespace Lab5.Queries;

// Queries and iterators in place of loops. All bases are drawn before the first round.
internal static class Sequences
{
    public static IEnumerable<T> Iterate<T>(T seed, Func<T, T> next)
    {
        for (T item = seed; ; item = next(item))
        {
            yield return item;
        }
    }

    public static int Twos(BigInteger x) => Iterate(x, half => half / 2).TakeWhile(half => half.IsEven).Count();

    public static Verdict AsVerdict(this bool passes) => passes ? Verdict.ProbablyPrime : Verdict.Composite;

    public static Verdict Vote(this IPrimalityTest test, BigInteger n, int rounds, IRandomSource random)
    {
        if (n < 2 || rounds < 1)
        {
            throw new ArgumentException($"Cannot test {n} in {rounds} rounds.");
        }

        if (n < 5 || n.IsEven)
        {
            return new BigInteger[] { 2, 3 }.Contains(n).AsVerdict();
        }

        List<BigInteger> bases = [.. from _ in Enumerable.Range(0, rounds) select random.Between(2, n - 2)];
        ILookup<Verdict, BigInteger> votes = bases.Distinct().OrderBy(a => a).ToLookup(a => test.TestWithBase(n, a));
        return (!votes[Verdict.Composite].Any()).AsVerdict();
    }
}
