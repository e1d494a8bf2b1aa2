using Lab5.Course.Explaining;
using Lab5.Course.Mathematics;
using Lab5.Grading;
using Lab5.Grading.Judging;
using Lab5.Grading.Language;
using Lab5.Grading.Tasks;
using static Lab5.Course.Mathematics.Arithmetic;

namespace Lab5.Course.PrimeGenerator;

public sealed class PrimeGeneratorTask : LabTask
{
    private const int LongestExplained = 1024;

    public override string Id => "prime-generator";

    public override Type Contract => typeof(IPrimeGenerator);

    public override string FileName => "PrimeGenerator.cs";

    public override IReadOnlyList<Check> Checks => field ??=
    [
        new("worked-examples", 1, _ => [Handing(8, 221), Handing(10, 561), .. Varied(16, new Dice("worked examples"))]),
        new("small-numbers", 2, dice => [.. Enumerable.Range(3, 14).SelectMany(Ends), .. Enumerable.Range(3, 14).SelectMany(bits => Varied(bits, dice))]),
        new("randomness", 2, dice => [.. Varied(24, dice, calls: 32), .. Varied(32, dice)], TimeFactor: 2) { InEveryBand = MiddleLengths },
        new("pseudoprimes", 2, dice => [.. Pseudoprimes(dice), .. Varied(16, dice)], TimeFactor: 2),
        new("large-numbers", 2, LargeNumbers, TimeFactor: 8) { InEveryBand = LongLengths },
        new("edges", 1, dice => [.. Ends(2), .. Varied(2, dice), .. Varied(16, dice), .. new[] { 1, 0, -1, -64 }.Select(bits => Handing(bits, 1))]),
    ];

    /// <summary>The prime is the student's choice, so the snapshot shows what kind of number it is.</summary>
    public override IReadOnlyList<Snapshot> Snapshots =>
    [
        new("lengths", answer => SnapshotText.List(
            "The length asked for, and what comes back when the first draw is the largest number of that length",
            from bits in Enumerable.Range(2, 15) select (FormattableString)$"{bits,2} {KindOf(answer(Handing(bits, (1 << bits) - 1)))}")),
    ];

    public override IReadOnlyList<Part> Parts => field ??= [GeneratorRules.Part, Part.Refusals];

    public override (BigInteger Low, BigInteger High)? RangeOfScript(Question question)
    {
        int bits = (int)question[0];
        return bits >= 2 ? (Lengths.Least(bits), Lengths.Greatest(bits)) : null;
    }

    public override Objection? Judge(Attempt attempt, IReadOnlyList<Attempt> earlier) => GeneratorRules.Judge(attempt, earlier);

    public override IEnumerable<string> Working(Attempt attempt, Words words) => attempt.OutsideDomain ? [words["prime-generator.domain"]] :
    [
        Span((int)attempt.Question[0], words),
        .. from first in attempt.Question.List(1) where attempt.Answer.Draws is [var draw, ..] && draw.Drawn == first select words["prime-generator.handed", first],
        .. attempt.Objection == GeneratorRules.Composite ? new[] { Tested(Value.Number(attempt.Answer.Text)!.Value, words) } : [],
    ];

    public override Explanation Explain(IReadOnlyList<BigInteger> numbers, Words words)
    {
        if (numbers is not [var length, ..] || length < 2 || length > LongestExplained)
        {
            throw new InputException($"Give a length from 2 to {LongestExplained} bits, and any first candidates, as in 'explain prime-generator 10 561'.");
        }

        int bits = (int)length;
        if (numbers.Skip(1).Any(n => n.Sign <= 0 || n.GetBitLength() != bits))
        {
            throw new InputException($"A candidate must have exactly {bits} bits: from 2^{bits - 1} to 2^{bits} − 1.");
        }

        var dice = new Dice("explain");
        List<BigInteger> tried = [];
        while (tried is [] || !IsPrime(tried[^1]))
        {
            tried.Add(tried.Count + 1 < numbers.Count ? numbers[tried.Count + 1] : dice.Odd(bits));
        }

        return new([Span(bits, words), .. Steps.Some(tried.Count, i => Tested(tried[i], words), Steps.InExplanation, words)], []);
    }

    private static Question Generate(int bits, Script script) => Question.Of(nameof(IPrimeGenerator.Generate), bits, script);

    /// <summary>The first draw is this number, if the range that is asked for holds it.</summary>
    private static Question Handing(int bits, BigInteger first) => Generate(bits, new Script([first]));

    private static Question Handing(BigInteger candidate) => Handing((int)candidate.GetBitLength(), candidate);

    private static IEnumerable<Question> Varied(int bits, Dice dice, int calls = GeneratorRules.CallsCompared) => Range(1, calls).Select(_ => Generate(bits, new Script([], dice.OfBits(24))));

    /// <summary>Both ends of the range and the numbers just outside it: a search must not walk out, nor a draw reach out.</summary>
    private static IEnumerable<Question> Ends(int bits) =>
        from end in new[] { BigInteger.One << (bits - 1), BigInteger.One << bits } from first in new[] { end - 1, end } select Handing(bits, first);

    /// <summary>
    /// 5665812767 = 883·953·6733 has a^((n+1)/2) ≡ 1 for every coprime a, so it fools an exponent that is off by one.
    /// A solution that draws k and tries 2k + 1 meets the same numbers through their halves.
    /// </summary>
    private static IEnumerable<Question> Pseudoprimes(Dice dice) =>
        from n in Primes.CarmichaelNumbers.Take(7).Select(n => new BigInteger(n)).Concat(Primes.StrongPseudoprimes.Take(4))
            .Concat([5665812767, dice.Chernick(6, twos: 0).Product(), dice.Pair(14, modulo4: 1).Product(), BigInteger.Pow(dice.Prime(15), 2), dice.Prime(15) * dice.Prime(16)])
        from first in new[] { n, n / 2 }
        select Handing((int)n.GetBitLength(), first);

    private static IEnumerable<Question> LargeNumbers(Dice dice) =>
    [
        .. Varied(64, dice),
        .. new[] { 31, 33, 63, 65, 128, 129, 256 }.SelectMany(bits => Varied(bits, dice).Take(1)),
        .. new[] { 63, 64, 65, 128 }.Select(bits => Handing((BigInteger.One << bits) - 1)),
        .. from twos in new[] { 0, 1, 2 } from bits in new[] { 18, 24 } select Handing(dice.Chernick(bits, twos).Product()),
    ];

    private static IEnumerable<Question> MiddleLengths(Dice dice) =>
        dice.BitLengths(17, 30).SelectMany(bits => ShowingVariety(bits, dice));

    private static IEnumerable<Question> LongLengths(Dice dice) =>
        dice.BitLengths(31, 256).SelectMany(bits => ShowingVariety(bits, dice));

    /// <summary>As many calls as tell a constant from chance. Each is handed a prime at once, which spares the search.</summary>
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

    private static string KindOf(string answer) =>
        Value.Number(answer) is { } n && n.GetBitLength() <= LongestExplained ? FormattableString.Invariant($"{(IsPrime(n) ? "a prime" : "no prime")} of {n.GetBitLength()} bits") : "?";

    private static string Span(int bits, Words words) => words["prime-generator.span", bits, BigInteger.One << (bits - 1), (BigInteger.One << bits) - 1];

    private static string Tested(BigInteger n, Words words) =>
        IsPrime(n) ? words["prime-generator.prime", n]
        : SmallFactor(n) is { } factor ? words["prime-generator.factor", n, factor]
        : words["prime-generator.witness", n, Range(2, int.MaxValue - 2).First(a => !new Chain(n, a).IsStrongPass)];
}
