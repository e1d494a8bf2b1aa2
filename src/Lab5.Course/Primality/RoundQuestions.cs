using Lab5.Course.Mathematics;
using Lab5.Grading.Tasks;
using static Lab5.Course.Mathematics.Arithmetic;

namespace Lab5.Course.Primality;

/// <summary>The questions for <c>TestWithBase</c>. Only the large numbers go past 63 bits, so trouble with those costs one check.</summary>
internal static class RoundQuestions
{
    public static Question Round(BigInteger n, BigInteger a) => Question.Of(PrimalityTask.Round, n, a);

    public static IEnumerable<BigInteger> OddCompositesBelow(int limit) => Range(9, limit - 1, step: 2).Where(n => !IsPrime(n));

    /// <summary>Of 221, the base 174 fools all three tests, 103 two of them, 18 only Fermat's, and 137 none.</summary>
    public static IEnumerable<Question> WorkedExamples() =>
        [.. Rounds(221, [18, 103, 137, 174]), .. Rounds(341, [2, 3]), Round(561, 2), .. Rounds(77, [2, 34])];

    /// <summary>Going on from 129 to 221 would triple the questions, and catch no mistake or mutant more.</summary>
    public static IEnumerable<Question> SmallNumbers() => Range(5, 129, step: 2).Append(221).SelectMany(EveryBase);

    /// <summary>The composites have witnesses under any test, so a right test of the wrong kind passes here.</summary>
    public static IEnumerable<Question> PrimesAndPlainComposites(Dice dice) =>
    [
        .. Primes.MachineSizes.SelectMany(bits => PrimeOfSize(bits, dice)),
        .. Primes.MachineSizes.Select(bits => PlainComposite(bits, dice)),
        .. Enumerable.Range(1, 48).SelectMany(s => PrimeWithTwos(s, dice)),
        .. new BigInteger[] { 257, 65537, int.MaxValue, (1L << 61) - 1 }.SelectMany(n => Rounds(n, [2, 3, n - 2])),
    ];

    public static IEnumerable<Question> Carmichael(Dice dice) =>
    [
        .. EveryBase(561),
        .. Primes.CarmichaelNumbers.SelectMany(n => Rounds(n, [2, LeastFactor(n, n)!.Value, .. Bases.OfEachKind(n, dice)])),
        .. new[] { (10, 0), (12, 1), (14, 0), (15, 2), (17, 0), (17, 3) }.SelectMany(k => Built(dice.Chernick(k.Item1, k.Item2), dice)),
    ];

    public static IEnumerable<Question> Pseudoprimes(Dice dice) =>
    [
        .. OddCompositesBelow(10_000).Select(n => Round(n, 2)),
        .. Primes.StrongPseudoprimes.Where(n => n <= long.MaxValue).SelectMany(FirstPrimesAsBases),

        // The squares of the Wieferich primes are strong pseudoprimes to base 2, which a test for perfect squares would unmask.
        .. Rounds(1093 * 1093, [2, 3, 1093]), .. Rounds(3511 * 3511, [2, 3, 3511]),
        .. new[] { (10, 3), (12, 1), (16, 3), (17, 1), (24, 3), (27, 1), (31, 3) }.SelectMany(p => Built(dice.Pair(p.Item1, p.Item2), dice)),
    ];

    /// <summary>Many numbers of middling size catch more than a few huge ones, and cost less.</summary>
    public static IEnumerable<Question> LargeNumbers(Dice dice) =>
    [
        .. Primes.LargeSizes.SelectMany(bits => PrimeOfSize(bits, dice)),
        .. Primes.LargeSizes.Select(bits => PlainComposite(bits, dice)),

        // Past the 48 twos of the smaller primes, code can only break where 2^s outgrows a type, or s a fixed bound.
        .. new[] { 53, 54, 63, 96, 127 }.Select(s => PrimeWithTwos(s, dice).First()),
        .. new[] { 64, 65, 128, 129, 260 }.SelectMany(s => PrimeWithTwos(s, dice)),
        .. Primes.StrongPseudoprimes.Where(n => n > long.MaxValue).SelectMany(FirstPrimesAsBases),
        .. new[] { (19, 0), (40, 1), (60, 2) }.SelectMany(k => Built(dice.Chernick(k.Item1, k.Item2), dice)),
        .. new[] { (33, 3), (65, 1), (128, 3) }.SelectMany(p => Built(dice.Pair(p.Item1, p.Item2), dice)),
        .. new[] { dice.Prime(512), dice.PrimeWithTwos(3, 1053) }.Select(n => Round(n, Bases.NonResidue(n, dice))),
        HugeComposite(dice),
    ];

    private static IEnumerable<Question> Rounds(BigInteger n, IEnumerable<BigInteger> bases) => bases.Select(a => Round(n, a));

    public static IEnumerable<Question> EveryBase(BigInteger n) => Rounds(n, Range(2, (int)n - 2));

    private static IEnumerable<Question> FirstPrimesAsBases(BigInteger n) => Rounds(n, Range(2, 43).Where(IsPrime));

    private static IEnumerable<Question> PrimeOfSize(int bits, Dice dice)
    {
        BigInteger n = dice.Prime(bits, n => n % 4 == 3);
        return Rounds(n, [2, n - 2, .. Bases.AlongTheChain(n, dice)]);
    }

    private static IEnumerable<Question> PrimeWithTwos(int s, Dice dice)
    {
        BigInteger n = dice.PrimeWithTwos(s, oddBits: 14);
        return Rounds(n, Bases.AlongTheChain(n, dice));
    }

    private static Question PlainComposite(int bits, Dice dice) => WithWitness(dice.Prime(bits / 2) * dice.Prime(bits - (bits / 2)), dice);

    /// <summary>Its bits are mostly zeros, which spares the power most multiplications. The huge prime, with random bits, is what proves the arithmetic.</summary>
    private static Question HugeComposite(Dice dice) =>
        WithWitness(new[] { 500, 525 }.Select(bits => dice.Between(BigInteger.One << bits, (BigInteger.One << bits) + uint.MaxValue, IsPrime)).Product(), dice);

    private static Question WithWitness(BigInteger n, Dice dice) => Round(n, dice.Between(2, n - 2, a => !new Chain(n, a).IsFermatPass));

    private static IEnumerable<Question> Built(BigInteger[] factors, Dice dice) =>
        Rounds(factors.Product(), [.. Bases.OfEachKind(factors.Product(), dice), .. Bases.Sharing(factors[..1], dice)]);
}
