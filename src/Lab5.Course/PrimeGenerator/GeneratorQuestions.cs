using Lab5.Course.Mathematics;
using Lab5.Grading.Tasks;

namespace Lab5.Course.PrimeGenerator;

/// <summary>Every check has calls for one length with different draws, so one fixed prime passes none.</summary>
internal static class GeneratorQuestions
{
    /// <summary>883·953·6733 has a^((n+1)/2) ≡ 1 for every coprime a, so it fools an exponent off by one.</summary>
    private const long FoolsTheNextExponent = 5665812767;

    /// <summary>The first draw is this number, if the range that is asked for holds it.</summary>
    public static Question Handing(int bits, BigInteger first) => Generate(bits, new Script([first]));

    public static IEnumerable<Question> WorkedExamples() =>
        [Handing(8, 221), Handing(10, 561), .. Varied(16, new Dice("worked examples"))];

    public static IEnumerable<Question> SmallNumbers(Dice dice) =>
        Enumerable.Range(3, 14).SelectMany(bits => Ends(bits).Concat(Varied(bits, dice)));

    /// <summary>So many calls for one length repeat the primes of a table of up to about a hundred.</summary>
    public static IEnumerable<Question> Randomness(Dice dice) => [.. Varied(24, dice, calls: 32), .. Varied(32, dice)];

    /// <summary>A solution that draws k and tries 2k + 1 meets the same numbers through their halves.</summary>
    public static IEnumerable<Question> Pseudoprimes(Dice dice) =>
    [
        .. from n in Composites(dice) from first in new[] { n, n / 2 } select Handing((int)n.GetBitLength(), first),
        .. Varied(16, dice),
    ];

    public static IEnumerable<Question> LargeNumbers(Dice dice) =>
    [
        .. Varied(64, dice),
        .. new[] { 31, 33, 63, 65, 128, 129, 256 }.SelectMany(bits => Varied(bits, dice, calls: 1)),
        .. new[] { 63, 64, 65, 128 }.Select(bits => Handing(bits, Lengths.Greatest(bits))),
        .. from twos in new[] { 0, 1, 2 }
           from bits in new[] { 18, 24 }
           let n = dice.Chernick(bits, twos).Product()
           select Handing((int)n.GetBitLength(), n),
    ];

    public static IEnumerable<Question> Edges(Dice dice) =>
    [
        .. Ends(2),
        .. Varied(2, dice),
        .. Varied(16, dice),
        .. new[] { 1, 0, -1, -64 }.Select(bits => Handing(bits, 1)),
    ];

    /// <summary>With the small numbers' own calls, enough to tell a constant from chance among few primes.</summary>
    public static IEnumerable<Question> ShortLengths(Dice dice) =>
        from bits in dice.BitLengths(GeneratorRules.DrawsFrom, GeneratorRules.VariesFrom - 1)
        from call in Varied(bits, dice, GeneratorRules.CallsComparedIfShort - GeneratorRules.CallsCompared)
        select call;

    public static IEnumerable<Question> MiddleLengths(Dice dice) =>
        dice.BitLengths(17, 30).SelectMany(bits => ShowingVariety(bits, dice));

    public static IEnumerable<Question> LongLengths(Dice dice) =>
        dice.BitLengths(31, 256).SelectMany(bits => ShowingVariety(bits, dice));

    private static Question Generate(int bits, Script script) =>
        Question.Of(nameof(IPrimeGenerator.Generate), bits, script);

    private static IEnumerable<Question> Varied(int bits, Dice dice, int calls = GeneratorRules.CallsCompared) =>
        Enumerable.Range(0, calls).Select(_ => Generate(bits, new Script([], dice.OfBits(24))));

    /// <summary>Both ends of the range and the numbers just outside, which no search or draw may reach.</summary>
    private static IEnumerable<Question> Ends(int bits) =>
        from end in new[] { Lengths.Least(bits), Lengths.Least(bits + 1) }
        from first in new[] { end - 1, end }
        select Handing(bits, first);

    private static BigInteger[] Composites(Dice dice) =>
    [
        .. Primes.CarmichaelNumbers.Take(7),
        .. Primes.StrongPseudoprimes.Take(4),
        FoolsTheNextExponent,
        dice.Chernick(6, twos: 0).Product(),
        dice.Pair(14, modulo4: 1).Product(),
        BigInteger.Pow(dice.Prime(15), 2),
        dice.Prime(15) * dice.Prime(16),
    ];

    /// <summary>As many calls as tell a constant from chance. Each is handed a prime, to spare the search.</summary>
    private static IEnumerable<Question> ShowingVariety(int bits, Dice dice)
    {
        var handed = new HashSet<BigInteger>();
        while (handed.Count < GeneratorRules.RepeatsAllowed(bits) + 2)
        {
            BigInteger prime = dice.Prime(bits);
            if (handed.Add(prime))
            {
                yield return Generate(bits, new Script([prime], dice.OfBits(24)));
            }
        }
    }
}
