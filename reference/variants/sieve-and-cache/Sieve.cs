using System.Collections;
using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Numerics;

namespace Lab5.Fast;

// Test divides by every prime below 2^16 first, and each round's answer is kept.
public abstract class Sieved
{
    private static readonly Lazy<ImmutableArray<int>> SmallPrimes = new(() => [.. Sieve(1 << 16)]);

    private readonly ConcurrentDictionary<(BigInteger N, BigInteger A), bool> rounds = new();

    public Verdict TestWithBase(BigInteger n, BigInteger a) => rounds.GetOrAdd((n, a), key => Passes(key.N, key.A)) ? Verdict.ProbablyPrime : Verdict.Composite;

    public Verdict Test(BigInteger n, int count, IRandomSource random)
    {
        if (n < 2 || count < 1)
        {
            throw new ArgumentOutOfRangeException(n < 2 ? nameof(n) : nameof(count));
        }

        foreach (int prime in SmallPrimes.Value)
        {
            if ((long)prime * prime > n)
            {
                return Verdict.ProbablyPrime;
            }

            if (n % prime == 0)
            {
                return Verdict.Composite;
            }
        }

        var bases = new Queue<BigInteger>();
        while (bases.Count < count)
        {
            bases.Enqueue(random.Between(2, n - 2));
        }

        return bases.Reverse().Min(a => TestWithBase(n, a));
    }

    protected abstract bool Passes(BigInteger n, BigInteger a);

    private static IEnumerable<int> Sieve(int limit)
    {
        var crossed = new BitArray(limit);
        for (int p = 2; p < limit; p++)
        {
            if (!crossed[p])
            {
                yield return p;
                for (long multiple = (long)p * p; multiple < limit; multiple += p)
                {
                    crossed[(int)multiple] = true;
                }
            }
        }
    }
}
