using System.Numerics;

namespace Lab5;

/// <summary>A probabilistic primality test, made of rounds that each try one base.</summary>
public interface IPrimalityTest
{
    /// <summary>
    /// One round, exactly as the algorithm has it, liars included.
    /// It is asked only for odd n ≥ 5 and 2 ≤ a ≤ n − 2.
    /// </summary>
    Verdict TestWithBase(BigInteger n, BigInteger a);

    /// <summary>
    /// Calls 2 and 3 probably prime and other even numbers composite. Otherwise draws one base a round
    /// with <c>random.Between(2, n - 2)</c>, and says composite exactly when some round does.
    /// </summary>
    /// <exception cref="ArgumentException">n &lt; 2 or rounds &lt; 1.</exception>
    Verdict Test(BigInteger n, int rounds, IRandomSource random);
}
