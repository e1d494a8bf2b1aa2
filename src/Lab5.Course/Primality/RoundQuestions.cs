using Lab5.Course.Mathematics;
using Lab5.Grading.Tasks;
using static Lab5.Course.Mathematics.Arithmetic;

namespace Lab5.Course.Primality;

/// <summary>
/// The questions for <c>TestWithBase</c>. Only the large numbers go past 63 bits, so trouble with them costs one check.
/// </summary>
internal static class RoundQuestions
{
    private static readonly (int Bits, int Twos)[] ShortChernicks =
        [(10, 0), (12, 1), (14, 0), (15, 2), (17, 0), (17, 3)];

    private static readonly (int Bits, int Twos)[] LongChernicks = [(19, 0), (40, 1), (60, 2)];

    private static readonly (int Bits, int Modulo4)[] ShortPairs =
        [(10, 3), (12, 1), (16, 3), (17, 1), (24, 3), (27, 1), (31, 3)];

    private static readonly (int Bits, int Modulo4)[] LongPairs = [(33, 3), (65, 1), (128, 3)];

    public static Question Round(BigInteger n, BigInteger a) => Question.Of(PrimalityTask.Round, n, a);

    public static IEnumerable<Question> EveryBase(BigInteger n) => Rounds(n, Range(2, (int)n - 2));

    public static IEnumerable<BigInteger> OddCompositesBelow(int limit) =>
        Range(9, limit - 1, step: 2).Where(n => !IsPrime(n));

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
        .. from n in Primes.CarmichaelNumbers
           from a in Bases.OfEachKind(n, dice).Prepend(SmallFactor(n)!.Value).Prepend(2)
           select Round(n, a),
        .. ShortChernicks.SelectMany(k => OnProduct(dice.Chernick(k.Bits, k.Twos), dice)),
    ];

    public static IEnumerable<Question> Pseudoprimes(Dice dice) =>
    [
        .. OddCompositesBelow(10_000).Select(n => Round(n, 2)),
        .. Primes.StrongPseudoprimes.Where(n => n <= long.MaxValue).SelectMany(FirstPrimesAsBases),

        // The squares of the Wieferich primes are strong pseudoprimes to base 2, which a test for squares gets wrong.
        .. new[] { 1093, 3511 }.SelectMany(p => Rounds(p * p, [2, 3, p])),
        .. ShortPairs.SelectMany(p => OnProduct(dice.Pair(p.Bits, p.Modulo4), dice)),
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
        .. LongChernicks.SelectMany(k => OnProduct(dice.Chernick(k.Bits, k.Twos), dice)),
        .. LongPairs.SelectMany(p => OnProduct(dice.Pair(p.Bits, p.Modulo4), dice)),
        .. new[] { dice.Prime(512), dice.PrimeWithTwos(3, 1053) }.Select(n => Round(n, Bases.NonResidue(n, dice))),
        HugeComposite(dice),
    ];

    private static IEnumerable<Question> Rounds(BigInteger n, IEnumerable<BigInteger> bases) =>
        bases.Select(a => Round(n, a));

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

    private static Question PlainComposite(int bits, Dice dice) =>
        WithWitness(dice.Prime(bits / 2) * dice.Prime(bits - (bits / 2)), dice);

    /// <summary>
    /// Its bits are mostly zeros, which spares the power most multiplications. The huge prime, with random bits, is
    /// what proves the arithmetic.
    /// </summary>
    private static Question HugeComposite(Dice dice)
    {
        return WithWitness(PrimeJustAbove(BigInteger.One << 500) * PrimeJustAbove(BigInteger.One << 525), dice);

        BigInteger PrimeJustAbove(BigInteger power) => dice.Between(power, power + uint.MaxValue, IsPrime);
    }

    private static Question WithWitness(BigInteger n, Dice dice) =>
        Round(n, dice.Between(2, n - 2, a => !new Chain(n, a).IsFermatPass));

    /// <summary>A base of each kind, and two that share the least factor.</summary>
    private static IEnumerable<Question> OnProduct(BigInteger[] factors, Dice dice)
    {
        BigInteger n = factors.Product();
        return Rounds(n, [.. Bases.OfEachKind(n, dice), .. Bases.Sharing(factors[0], n, dice)]);
    }
}
