using Lab5.Course.Mathematics;
using Lab5.Grading.Tasks;
using static Lab5.Course.Mathematics.Arithmetic;

namespace Lab5.Course.CoinFlip;

internal static class CoinQuestions
{
    public const string Commit = nameof(ICoinFlip.Commit);
    public const int FewestBits = 8;

    private const int MostBits = 64;

    /// <summary>Trial division is quick up to this length. The other checks leave it its points.</summary>
    private const int ShortBits = 24;

    /// <summary>
    /// A side has at most 12 primes of 8 bits. Code that does not compare its two gets through this many calls
    /// for each side less than once in a million exams.
    /// </summary>
    private const int CallsForEqualPrimes = 80;

    private static readonly bool[] Sides = [true, false];

    public static int RemainderFor(bool heads) => heads ? 1 : 3;

    public static (BigInteger P, BigInteger Q) Pair(Dice dice, bool heads, int bits)
    {
        BigInteger p = PrimeFor(dice, heads, bits);
        return (p, Lengths.Until(() => PrimeFor(dice, heads, bits), q => q != p));
    }

    public static IEnumerable<Question> WorkedExamples() =>
        [Open(221, 13), Open(77, 7), Open(273, 13), Open(273, 7), Open(91, 7)];

    /// <summary>Every claim about a small n, and every true factor of a larger one.</summary>
    public static IEnumerable<Question> SmallOpenings(Dice dice) =>
    [
        .. from n in Range(2, 70) from p in Range(2, (int)n - 1) select Open(n, p),
        .. from n in Range(71, 301, step: 2) from p in Range(3, (int)n / 3) where n % p == 0 select Open(n, p),
        .. Honest(dice, 10),
        .. new[] { 31, 47, 107, 223 }.SelectMany(q => TrueAndFalseFactor(23, q)),
    ];

    public static IEnumerable<Question> Cheats(Dice dice)
    {
        IEnumerable<BigInteger> pseudoprimes =
        [
            341, 3277, 1093 * 1093, .. Primes.CarmichaelNumbers.Take(7), .. Primes.StrongPseudoprimes.Take(4),
        ];
        return
        [
            .. new[] { 5, 8, 12 }.SelectMany(bits => Honest(dice, bits).Concat(Dishonest(dice, bits))),
            .. pseudoprimes.SelectMany(composite => WithPrime(dice, composite)),
        ];
    }

    /// <summary>A first draw at an end of the range must not lead out of it, nor a pseudoprime be kept.</summary>
    public static IEnumerable<Question> ShortCommitments(Dice dice) =>
    [
        .. Varied(dice, FewestBits, CallsForEqualPrimes),
        .. from bits in Enumerable.Range(FewestBits, 9)
           from first in new[] { Lengths.Least(bits) - 1, Lengths.Least(bits), Lengths.Greatest(bits) }
           from heads in Sides
           select Question.Of(Commit, heads, bits, new Script([first])),
        .. Enumerable.Range(FewestBits + 1, 8).SelectMany(bits => Varied(dice, bits, calls: 3)),
        .. new BigInteger[] { 341, 561, 1729, 2047, 8911, 1373653 }.Select(Handing),
    ];

    public static IEnumerable<Question> VariedCommitments(Dice dice) =>
        Varied(dice, CommitRules.ComparedBits, CommitRules.CallsCompared);

    /// <summary>Trial division is hopeless here, on any machine.</summary>
    public static IEnumerable<Question> Longest(Dice dice) => [.. Varied(dice, MostBits, 2), .. Honest(dice, MostBits)];

    public static IEnumerable<Question> EveryLength(Dice dice) =>
    [
        .. dice.BitLengths(17, MostBits).SelectMany(bits => Varied(dice, bits, calls: 1)),
        .. dice.BitLengths(6, MostBits).SelectMany(bits => Honest(dice, bits).Concat(Dishonest(dice, bits))),
        .. from bits in dice.BitLengths(14, (2 * MostBits) - 2)
           let primes = dice.TwoPrimes(bits, prime => prime % 4 == RemainderFor(heads: bits % 2 == 0))
           from question in TrueAndFalseFactor(primes[0], primes[1])
           select question,
        .. Primes.StrongPseudoprimes.Where(n => n.GetBitLength() is > ShortBits and <= MostBits)
            .Append(dice.Chernick(16, twos: 0).Product())
            .SelectMany(composite => WithPrime(dice, composite).Append(Handing(composite))),
    ];

    public static IEnumerable<Question> Edges(Dice dice)
    {
        (BigInteger p, BigInteger q) = Pair(dice, heads: true, FewestBits);
        return
        [
            Open(1, 1), Open(1, 2), Open(5, 1), Open(5, 5), Open(3, 1), Open(3, 3), Open(21, 22),
            Open(p * q, p), Open(p * q, 1), Open(p * q, p * q),
            Open(0, 3), Open(21, 0), Open(21, -3), Open(-21, 3), Open(-21, -3),
            .. new[] { FewestBits - 1, 2, 0, -8 }.SelectMany(bits => Varied(dice, bits, calls: 1)),
        ];
    }

    private static Question Open(BigInteger n, BigInteger p) => Question.Of(nameof(ICoinFlip.Open), n, p);

    private static Question[] TrueAndFalseFactor(BigInteger p, BigInteger q) => [Open(p * q, p), Open(p * q, p + 2)];

    private static BigInteger PrimeFor(Dice dice, bool heads, int bits) =>
        dice.Prime(bits, prime => prime % 4 == RemainderFor(heads));

    private static Question Handing(BigInteger first) =>
        Question.Of(Commit, first % 4 == 1, first.GetBitLength(), new Script([first]));

    private static IEnumerable<Question> Varied(Dice dice, int bits, int calls) =>
        from heads in Sides
        from _ in Range(1, calls)
        select Question.Of(Commit, heads, bits, new Script([], dice.OfBits(24)));

    /// <summary>Heads with primes of one length, and tails with primes of two.</summary>
    private static Question[] Honest(Dice dice, int bits)
    {
        (BigInteger p, BigInteger q) = Pair(dice, heads: true, bits);
        BigInteger longer = PrimeFor(dice, heads: false, bits), shorter = PrimeFor(dice, heads: false, bits - 2);
        return [Open(p * q, p), Open(longer * shorter, longer)];
    }

    /// <summary>Each breaks one rule: different primes, a true factor, one side, and then primality.</summary>
    private static Question[] Dishonest(Dice dice, int bits)
    {
        bool heads = dice.Between(0, 1).IsZero;
        (BigInteger p, BigInteger q) = Pair(dice, heads, bits);
        BigInteger otherSide = PrimeFor(dice, !heads, bits);
        BigInteger composite = bits < FewestBits ? 3 * otherSide : dice.TwoPrimes(bits).Product();
        return [Open(p * p, p), Open((p * q) + 4, p), Open(p * otherSide, p), .. WithPrime(dice, composite)];
    }

    /// <summary>The composite is shown, or is the other factor. A prime of the same side goes with it.</summary>
    private static Question[] WithPrime(Dice dice, BigInteger composite)
    {
        BigInteger prime = PrimeFor(dice, composite % 4 == 1, 6);
        return [Open(composite * prime, composite), Open(composite * prime, prime)];
    }
}
