using Lab5.Course.Mathematics;
using Lab5.Grading.Tasks;
using static Lab5.Course.Aks.AksMathematics;
using static Lab5.Course.Mathematics.Arithmetic;

namespace Lab5.Course.Aks;

internal static class AksQuestions
{
    public const int SnapshotR = 13;

    /// <summary>Every n up to here is asked, whatever the seed.</summary>
    public const int Small = 300;

    /// <summary>A binary search over all of 1…n for each exponent is still quick at this length.</summary>
    private const int LongestPower = 192;

    /// <summary>The plain search for r takes about L⁴/10 steps.</summary>
    private const int LongestForR = 40;

    private const int LongestModulus = 128;

    public static BigInteger NOf(Question question) => question[question.Is(nameof(IAks.Power)) ? 1 : 0];

    public static Question Power(BigInteger a, BigInteger n, int r) => Question.Of(nameof(IAks.Power), a, n, r);

    public static IEnumerable<Question> WorkedExamples() =>
    [
        AskPerfect(243), AskPerfect(221), AskR(31), Power(1, 7, 3), Power(1, 9, 4), AskPrime(31), AskPrime(221),
    ];

    /// <summary>Trying every base is quick on the small numbers and hopeless on the large ones.</summary>
    public static IEnumerable<Question> PerfectPowers(Dice dice)
    {
        BigInteger[] smallPowers = [343, 1000, 1024, 2048, 2187, 3125, 7776, 8192];
        IEnumerable<BigInteger> powers = [.. smallPowers, BigInteger.Pow(dice.Odd(48), 2)];
        return Range(2, Small).Concat(powers.SelectMany(n => new[] { n - 1, n, n + 1 })).Select(AskPerfect);
    }

    /// <summary>Squares and cubes have the longest roots. No smaller exponent can replace a prime one.</summary>
    public static IEnumerable<Question> PowersOfEveryLength(Dice dice)
    {
        IEnumerable<BigInteger> ofEachLength =
            from bits in dice.BitLengths(10, LongestPower)
            let square = PowerOfLength(dice, 2, bits)
            from n in new[] { square, square + (bits % 2 == 0 ? -1 : 1), PowerOfLength(dice, 3, bits) }
            select n;
        IEnumerable<BigInteger> ofEachExponent =
            from b in Enumerable.Range(5, LongestPower - 5)
            where IsPrime(b)
            let greatestRoot = Root(Lengths.Greatest(LongestPower), b)
            select BigInteger.Pow(dice.Between(BigInteger.Max(2, greatestRoot / 2), greatestRoot), b);
        return ofEachLength.Concat(ofEachExponent).Select(AskPerfect);
    }

    /// <summary>Beside any n of each length: an order of exactly L², and an r that is not prime.</summary>
    public static IEnumerable<Question> Moduli(Dice dice)
    {
        IEnumerable<BigInteger> numbers =
        [
            .. Range(2, Small),
            .. dice.BitLengths(10, LongestForR).SelectMany(bits => WithDifferentR(dice, bits)),
            .. new[] { 10, 14, 16 }.Select(bits => dice.OfBits(bits, n => Order(n, BoundOf(n) + 1) == BoundOf(n))),
            dice.OfBits(10, n => !IsPrime(ROf(n))),
            Lengths.Least(32),
            Lengths.Greatest(32),
        ];
        return numbers.Select(AskR);
    }

    /// <summary>One factor at a time is quick on the small exponents and hopeless on the large one.</summary>
    public static IEnumerable<Question> Polynomials(Dice dice) =>
    [
        .. from n in Range(2, 12) from r in Enumerable.Range(2, 4) from a in Range(1, 2) select Power(a, n, r),
        .. Range(2, SnapshotR - 1).Select(n => Power(1, n, SnapshotR)),
        .. new[] { 7, 16, 29, 37, 48, 64, 67 }.Select(r => Power(dice.Between(2, 20), dice.Between(100, Small), r)),
        Power(dice.OfBits(8), dice.Odd(64), 3),
    ];

    public static IEnumerable<Question> PolynomialsOfEveryLength(Dice dice) =>
        from bits in dice.BitLengths(3, LongestModulus)
        let prime = dice.HighPrime(bits)
        from n in new[] { prime, prime - 1 }
        select Power(dice.JustBelow(prime), n, (int)dice.Between(2, 5));

    /// <summary>
    /// A prime costs thousands of products of polynomials, so the primes are small. A composite with no factor up to r
    /// needs step 5, and falls at its first a. 226801 = 337·673 has r = 331, and passes Fermat's test to base 2.
    /// </summary>
    public static IEnumerable<Question> PrimesAndComposites(Dice dice)
    {
        BigInteger[] factors = Lengths.Until(() => dice.TwoPrimes(18), pair => pair.Min() > ROf(pair.Product()));
        IEnumerable<BigInteger> numbers =
        [
            .. Range(2, Small).Where(n => n < 50 || !IsPrime(n)),
            dice.Prime(7, HasLeastR),
            dice.Prime(8, HasLeastR),
            .. Primes.CarmichaelNumbers.Take(7),
            2047,
            226_801,
            factors[0] * factors[0],
            factors.Product(),
        ];
        return numbers.Select(AskPrime);

        static bool HasLeastR(BigInteger n) => ROf(n) < FirstCandidate(n) + 4;
    }

    public static IEnumerable<Question> Edges(Dice dice) =>
    [
        .. from n in new BigInteger[] { 2, 4, 1, 0, -1, -8 }
           from question in new[] { AskPerfect(n), AskR(n), AskPrime(n), Power(1, n, 5) }
           select question,
        Power(0, 2, 3), Power(0, 6, 7), Power(5, 5, 7), Power(dice.OfBits(70), 6, 7),
        Power(-1, 5, 3), Power(1, 5, 1), Power(1, 5, 0), Power(1, 5, -3),
    ];

    private static Question AskPerfect(BigInteger n) => Question.Of(nameof(IAks.IsPerfectPower), n);

    private static Question AskR(BigInteger n) => Question.Of(nameof(IAks.FindR), n);

    private static Question AskPrime(BigInteger n) => Question.Of(nameof(IAks.IsPrime), n);

    private static BigInteger[] WithDifferentR(Dice dice, int bits)
    {
        BigInteger first = dice.OfBits(bits);
        int r = ROf(first);
        return [first, dice.OfBits(bits, n => ROf(n) != r)];
    }

    private static BigInteger PowerOfLength(Dice dice, int b, int bits) =>
        BigInteger.Pow(dice.Between(Root(Lengths.Least(bits) - 1, b) + 1, Root(Lengths.Greatest(bits), b)), b);
}
