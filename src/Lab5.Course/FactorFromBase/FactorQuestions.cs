using Lab5.Course.Mathematics;
using Lab5.Course.Primality;
using Lab5.Grading.Tasks;
using static Lab5.Course.Mathematics.Arithmetic;

namespace Lab5.Course.FactorFromBase;

/// <summary>Every n is odd and at least 5, and every base is coprime to it.</summary>
internal static class FactorQuestions
{
    public static Question Find(BigInteger n, BigInteger a) => Question.Of(nameof(IFactorFromBase.Find), n, a);

    public static IEnumerable<Question> EveryBase(BigInteger n) =>
        from a in Range(2, (int)n - 2) where Coprime(a, n) select Find(n, a);

    public static IEnumerable<Question> SmallNumbers(Dice dice)
    {
        BigInteger drawn = dice.Between(67, 199, n => n % 4 == 1 && !IsPrime(n));
        return Range(5, 65, step: 2).Append(221).Append(drawn).SelectMany(EveryBase);
    }

    public static IEnumerable<Question> CarmichaelNumbers(Dice dice) =>
        Primes.CarmichaelNumbers.Take(8).Append(46657).SelectMany(n => EachKind(n, dice));

    public static IEnumerable<Question> LargeNumbers(Dice dice) => new[]
    {
        dice.Chernick(20, twos: 1).Product(),
        dice.Chernick(44, twos: 0).Product(),
        dice.Chernick(56, twos: 3).Product(),
        dice.Pair(16, modulo4: 1).Product(),
        dice.Pair(64, modulo4: 3).Product(),
        dice.PrimeWithTwos(3, oddBits: 62),
    }.SelectMany(n => EachKind(n, dice));

    public static IEnumerable<Question> Edges(Dice dice) =>
        from n in new BigInteger[] { 5, 9, 341, 561 }
        from a in new[] { 1, n - 1, n + 1, n + 2, (n * dice.OfBits(70)) + 2 }
        select Find(n, a);

    /// <summary>For n = p·q of each length: a base that is itself a root of 1, and one that never reaches 1.</summary>
    public static IEnumerable<Question> RootAndNone(Dice dice)
    {
        foreach (int bits in dice.BitLengths(9, 180))
        {
            (BigInteger n, BigInteger root) = Lengths.Until(() => WithRoot(bits, dice), IsHighInBand);
            yield return Find(n, root);
            yield return Find(n, dice.JustBelow(n, a => Coprime(a, n) && !new Chain(n, a).IsFermatPass));

            bool IsHighInBand((BigInteger N, BigInteger Root) drawn) =>
                drawn.N >> (bits - 2) == 3 && drawn.Root.GetBitLength() == bits;
        }
    }

    /// <summary>The root is 1 modulo one prime and −1 modulo the other.</summary>
    private static (BigInteger N, BigInteger Root) WithRoot(int bits, Dice dice)
    {
        BigInteger[] primes = dice.TwoPrimes(bits);
        BigInteger n = primes.Product();
        BigInteger root = Mod(1 - (2 * primes[0] * Euclid.Inverse(primes[0], primes[1])), n);
        return (n, BigInteger.Max(root, n - root));
    }

    /// <summary>A root at each place, a chain that passes −1 or starts at 1, and one that never reaches 1.</summary>
    private static IEnumerable<Question> EachKind(BigInteger n, Dice dice) => Bases.OfEachKind(n, dice)
        .Where(a => Coprime(a, n))
        .Select(a => new Chain(n, a))
        .DistinctBy(chain => (chain.Settles, chain.IsStrongPass))
        .Select(chain => Find(n, chain.A));
}
