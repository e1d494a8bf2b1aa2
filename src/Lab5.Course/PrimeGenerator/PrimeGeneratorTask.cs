using Lab5.Course.Explaining;
using Lab5.Course.Mathematics;
using Lab5.Grading;
using Lab5.Grading.Judging;
using Lab5.Grading.Language;
using Lab5.Grading.Tasks;
using static Lab5.Course.Mathematics.Arithmetic;
using static Lab5.Course.PrimeGenerator.GeneratorQuestions;

namespace Lab5.Course.PrimeGenerator;

public sealed class PrimeGeneratorTask : LabTask
{
    private const int LongestExplained = 1024;

    public override string Id => "prime-generator";

    public override Type Contract => typeof(IPrimeGenerator);

    public override string FileName => "PrimeGenerator.cs";

    public override IReadOnlyList<Check> Checks => field ??=
    [
        new("worked-examples", 1, _ => WorkedExamples()),
        new("small-numbers", 2, SmallNumbers) { InEveryBand = ShortLengths },
        new("randomness", 2, Randomness, TimeFactor: 2) { InEveryBand = MiddleLengths },
        new("pseudoprimes", 2, Pseudoprimes, TimeFactor: 2),
        new("large-numbers", 2, LargeNumbers, TimeFactor: 8) { InEveryBand = LongLengths },
        new("edges", 1, Edges),
    ];

    /// <summary>The prime is the student's choice, so the snapshot shows what kind of number it is.</summary>
    public override IReadOnlyList<Snapshot> Snapshots =>
    [
        new("lengths", answer => SnapshotText.List(
            "The length asked for, and what comes back when the first draw is the largest number of that length",
            from bits in Enumerable.Range(2, 15)
            select (FormattableString)$"{bits,2} {KindOf(answer(Handing(bits, Lengths.Greatest(bits))))}")),
    ];

    public override IReadOnlyList<Part> Parts => field ??= [GeneratorSigns.Part, Part.Refusals];

    public override IReadOnlyList<string> BitLengthParameters => ["bits"];

    public override (BigInteger Low, BigInteger High)? RangeOfScript(Question question)
    {
        int bits = (int)question[0];
        return bits >= 2 ? (Lengths.Least(bits), Lengths.Greatest(bits)) : null;
    }

    public override Objection? Judge(Attempt attempt, IReadOnlyList<Attempt> earlier) =>
        GeneratorRules.Judge(attempt, earlier);

    public override IEnumerable<string> Working(Attempt attempt, Words words)
    {
        if (attempt.OutsideDomain)
        {
            yield return words["prime-generator.domain"];
            yield break;
        }

        yield return Span((int)attempt.Question[0], words);
        if (attempt.Question.List(1) is [var first] && attempt.Answer.Draws is [var draw, ..] && draw.Drawn == first)
        {
            yield return words["prime-generator.handed", first];
        }

        if (attempt.Objection == GeneratorRules.Composite)
        {
            yield return Tested(Value.Number(attempt.Answer.Text)!.Value, words);
        }
    }

    public override Explanation Explain(IReadOnlyList<BigInteger> numbers, Words words)
    {
        if (numbers is not [var length, ..] || length < 2 || length > LongestExplained)
        {
            throw new InputException(
                $"Give a length from 2 to {LongestExplained} bits, and any first candidates, "
                + "as in 'explain prime-generator 10 561'.");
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

        IEnumerable<string> tests = Steps.Some(tried.Count, i => Tested(tried[i], words), Steps.InExplanation, words);
        return new([Span(bits, words), .. tests], []);
    }

    private static string KindOf(string answer) => Value.Number(answer) is { } n && n.GetBitLength() <= LongestExplained
        ? FormattableString.Invariant($"{(IsPrime(n) ? "a prime" : "no prime")} of {n.GetBitLength()} bits")
        : "?";

    private static string Span(int bits, Words words) =>
        words["prime-generator.span", bits, Lengths.Least(bits), Lengths.Greatest(bits)];

    private static string Tested(BigInteger n, Words words)
    {
        if (IsPrime(n))
        {
            return words["prime-generator.prime", n];
        }

        return SmallFactor(n) is { } factor
            ? words["prime-generator.factor", n, factor]
            : words["prime-generator.witness", n, Range(2, int.MaxValue - 2).First(a => !new Chain(n, a).IsStrongPass)];
    }
}
