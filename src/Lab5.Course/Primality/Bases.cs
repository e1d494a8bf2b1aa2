using Lab5.Course.Mathematics;
using Lab5.Grading.Tasks;

namespace Lab5.Course.Primality;

/// <summary>Picks bases that tell solutions apart. A random base is a witness to nearly every composite.</summary>
internal static class Bases
{
    /// <summary>One base for each way that the chain can run, as far as some dozens of tries find them.</summary>
    public static IEnumerable<BigInteger> OfEachKind(BigInteger n, Dice dice)
    {
        const int Tries = 96;
        int s = Arithmetic.SplitTwos(n - 1).Twos;

        // Squaring a base moves it along its own chain, towards the rare kinds that settle early.
        return Enumerable.Range(0, Tries)
            .Select(i => Squared(dice.Between(2, n - 3), times: i % 2 == 0 ? 0 : i / 2 % (s + 1), n))
            .Where(a => MayBeScripted(a, n))
            .Select(a => new Chain(n, a))
            .DistinctBy(chain => (chain.Settles, chain.IsStrongPass, chain.Squares[0].IsOne, chain.Symbol))
            .Select(chain => chain.A);
    }

    /// <summary>
    /// For a prime n: bases that reach n − 1 at once, at a middle squaring and at the last, and one that starts at 1.
    /// </summary>
    public static IEnumerable<BigInteger> AlongTheChain(BigInteger n, Dice dice)
    {
        int s = Arithmetic.SplitTwos(n - 1).Twos;
        BigInteger nonResidue = NonResidue(n, dice);
        return new[] { 0, s / 2, s - 1, s }
            .Distinct()
            .Select(times => Squared(nonResidue, times, n))
            .Where(a => MayBeScripted(a, n));
    }

    public static BigInteger NonResidue(BigInteger n, Dice dice) =>
        dice.Between(2, n - 3, a => Arithmetic.JacobiSymbol(a, n) == -1);

    public static BigInteger StrongLiar(BigInteger n, Dice dice) =>
        dice.Between(2, n - 3, a => new Chain(n, a).IsStrongPass);

    /// <summary>A factor of n, and a multiple of it.</summary>
    public static IEnumerable<BigInteger> Sharing(BigInteger factor, BigInteger n, Dice dice) =>
        [factor, factor * dice.Between(2, (n / factor) - 1)];

    private static BigInteger Squared(BigInteger a, int times, BigInteger n) =>
        BigInteger.ModPow(a, BigInteger.One << times, n);

    /// <summary>Right code may draw from 2…n − 3.</summary>
    private static bool MayBeScripted(BigInteger a, BigInteger n) => a >= 2 && a <= n - 3;
}
