using Lab5.Course.Mathematics;
using Lab5.Grading.Tasks;
using static Lab5.Course.Mathematics.Arithmetic;

namespace Lab5.Course.Carmichael;

/// <summary>Carmichael numbers are too rare to draw, so they are built, and so are the near misses.</summary>
internal static class CarmichaelQuestions
{
    public const int LargestK = 1_000_000;

    public static IEnumerable<BigInteger> BaseTwoPseudoprimes =>
        Range(9, 9999, step: 2).Where(n => BigInteger.ModPow(2, n - 1, n).IsOne && !IsPrime(n));

    public static Question IsCarmichael(BigInteger n) => Question.Of(nameof(ICarmichaelNumbers.IsCarmichael), n);

    public static IEnumerable<Question> AreCarmichael(params BigInteger[] numbers) => numbers.Select(IsCarmichael);

    public static Question Chernick(BigInteger k) => Question.Of(nameof(ICarmichaelNumbers.Chernick), k);

    public static bool MeetsKorselt(long n, List<(long Prime, int Times)> factors) =>
        factors.TrueForAll(factor => factor.Times == 1 && (n - 1) % (factor.Prime - 1) == 0);

    public static IEnumerable<Question> WorkedExamples() =>
        [.. AreCarmichael(45, 341, 561, 1729), Chernick(1), Chernick(2), Chernick(6)];

    public static IEnumerable<Question> SmallNumbers(Dice dice) =>
        AreCarmichael([.. Range(2, 2000), .. Range(1, 10).Select(_ => dice.Between(2001, 20_000))]);

    public static IEnumerable<Question> Pseudoprimes(Dice dice) => AreCarmichael(
    [
        .. BaseTwoPseudoprimes, .. Primes.CarmichaelNumbers,
        .. from _ in Range(1, 4)
           from n in new[] { dice.Prime(16), BigInteger.Pow(dice.Prime(8), 2), dice.Pair(8, modulo4: 1).Product() }
           select n,
    ]);

    /// <summary>p(2p − 1) meets Korselt's criterion in p alone, and a power of p has a square factor.</summary>
    public static IEnumerable<Question> LargeNumbers(Dice dice)
    {
        BigInteger p = dice.Between(32_000, 220_000, FoolsTheFirstPrimes);
        return AreCarmichael(
        [
            3_215_031_751,
            p * ((2 * p) - 1),
            dice.Pair(17, modulo4: 3).Product(),
            BigInteger.Pow(dice.Prime(17), 2),
            BigInteger.Pow(dice.Prime(12), 3),
            dice.Between(Factors.Asked / 2, Factors.Asked - 1, IsPrime),
            .. Range(1, 5).Select(_ => LargeCarmichael(dice)),
        ]);
    }

    /// <summary>From k = 200 000 the product is beyond a long. In a near miss, one factor is composite.</summary>
    public static IEnumerable<Question> ChernickNumbers(Dice dice) =>
    [
        .. Range(1, 110).Select(Chernick),
        .. from least in new[] { 200, 20_000, 250_000, 500_000 }
           from composite in new[] { -1, 0, 1, 2 }
           select Chernick(dice.Between(least, (2 * least) - 1, k => HasCompositeOnlyAt(composite, k))),
    ];

    public static IEnumerable<Question> Edges(Dice dice) =>
    [
        .. AreCarmichael(1, 2, 561, dice.Prime(12), 0, -1, -561),
        .. new[] { 1, 0, -1, -dice.OfBits(12) }.Select(Chernick),
    ];

    /// <summary>The Carmichael numbers of up to 17 bits are all among the pseudoprimes.</summary>
    public static IEnumerable<Question> OneAndOneNot(Dice dice) => AreCarmichael(
    [
        .. dice.BitLengths(18, Factors.AskedBits).Select(bits => CarmichaelOfLength(bits, dice)),
        .. dice.BitLengths(12, Factors.AskedBits).Select(bits => dice.AskedOfBits(bits, IsPlainOddComposite)),
    ]);

    /// <summary>The fixed questions have every k up to 110.</summary>
    public static IEnumerable<Question> ProductAndNull(Dice dice) =>
        from bits in dice.BitLengths(8, 20)
        from allPrime in new[] { true, false }
        select Chernick(dice.OfBits(bits, k => k < LargestK && HasCompositeOnlyAt(-1, k) == allPrime));

    /// <summary>The Fermat liars of p(2p − 1) are the squares modulo 2p − 1.</summary>
    private static bool FoolsTheFirstPrimes(BigInteger p) =>
        new[] { 2, 3, 5, 7 }.All(a => JacobiSymbol(a, (2 * p) - 1) == 1) && IsPrime(p) && IsPrime((2 * p) - 1);

    /// <param name="place">Of the composite among the three factors, or −1 for none.</param>
    private static bool HasCompositeOnlyAt(int place, BigInteger k) =>
        Primes.ChernickFactors(k).Index().All(factor => IsPrime(factor.Item) == (factor.Index != place));

    private static bool IsPlainOddComposite(BigInteger n) =>
        !n.IsEven && SmallFactor(n) is not null && !new Chain(n, 2).IsFermatPass;

    private static BigInteger CarmichaelOfLength(int bits, Dice dice)
    {
        long least = (long)Lengths.Least(bits);
        long limit = Math.Min(2 * least, Factors.Asked);
        long root = (long)Math.Sqrt(least);
        return Completed(dice.Between(root, 16 * root, m => Completed(m, least, limit) > 0), least, limit);
    }

    private static BigInteger LargeCarmichael(Dice dice)
    {
        return Large(dice.Between(50_000, 3_000_000, m => Large(m) > 0));

        static long Large(BigInteger m) => Completed(m, Factors.Large, Factors.Asked);
    }

    /// <summary>
    /// A Carmichael number m·r with r prime, from about the least to below the limit, or 0 if there is none.
    /// Korselt's criterion for r says that r − 1 divides m − 1.
    /// </summary>
    private static long Completed(BigInteger start, long least, long limit)
    {
        long m = (long)start;
        if (start.IsEven || Factors.Of(m) is not { Count: > 1 } factors)
        {
            return 0;
        }

        for (long quotient = 2; m * (m / quotient) >= least; quotient++)
        {
            long r = ((m - 1) / quotient) + 1;
            bool suitsR = (m - 1) % quotient == 0 && m % r != 0;
            if (suitsR && m * r < limit && MeetsKorselt(m * r, factors) && IsPrime(r))
            {
                return m * r;
            }
        }

        return 0;
    }
}
