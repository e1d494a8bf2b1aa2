using Lab5.Course.Mathematics;
using Lab5.Grading;
using Lab5.Grading.Language;
using Lab5.Grading.Tasks;
using static Lab5.Course.Mathematics.Arithmetic;

namespace Lab5.Course.Barrett;

internal sealed class BarrettTask : LabTask
{
    private const int MostBits = 512;
    private const int ShortBits = 14;

    /// <summary>From this length on, some n has an x that needs two corrections.</summary>
    private const int TwoCorrectionsFrom = 6;

    public override string Id => "barrett";

    public override Type Contract => typeof(IBarrett);

    public override IReadOnlyList<string> Forbidden => Division.Members;

    public override IReadOnlyList<Check> Checks => field ??=
    [
        new("worked-examples", 1, _ => [Reduce(30276, 221), Reduce(1000, 221), Reduce(442, 221), Reduce(575, 25)]),
        new("small-numbers", 3, SmallNumbers),
        new("corrections", 2, ShortEstimates),
        new("large-numbers", 3, WholeWords) { InEveryBand = EveryLength },
        new("edges", 1, Edges),
    ];

    public override IReadOnlyList<Part> Parts => field ??=
        [Part.Domain with { Signs = [CommonSigns.TooSlow, CommonSigns.MachineInteger] }, Part.Refusals];

    public override IEnumerable<BigInteger> Size(Question question) =>
        [BigInteger.Abs(question[1]), BigInteger.Abs(question[0])];

    /// <summary>mu follows from n, so it may be left out.</summary>
    public override Explanation Explain(IReadOnlyList<BigInteger> numbers, Words words)
    {
        if (numbers is not [var x, var n, ..] || numbers.Count > 3)
        {
            throw new InputException("Give x and n, as in 'explain barrett 30276 221'.");
        }

        return numbers is [_, _, var mu] && mu != MuOf(n)
            ? throw new InputException($"For n = {n}, mu is {MuOf(n)}. You may leave it out.")
            : base.Explain([x, n, MuOf(n)], words);
    }

    protected override IEnumerable<string> WorkOut(Question question, Words words)
    {
        (BigInteger x, BigInteger n, BigInteger mu) = (question[0], question[1], question[2]);
        if (n < 2 || x.Sign < 0 || x >= n * n)
        {
            throw new ArgumentException("n or x is outside its range.");
        }

        int k = (int)n.GetBitLength();
        BigInteger q = Estimate(x, n);
        BigInteger r = x - (q * n);
        return
        [
            words["barrett.length", n, k],
            words["barrett.estimate", x, k - 1, x >> (k - 1), mu, k + 1, q],
            words["barrett.rest", x, q, n, r],
            .. Range(0, Corrections(x, n) - 1).Select(i => words["barrett.correct", r - (i * n), n, r - (i * n) - n]),
            words["barrett.answer", x % n, n],
        ];
    }

    /// <summary>Outside the domain there is no mu, and 0 stands in.</summary>
    private static BigInteger MuOf(BigInteger n) => n.Sign > 0 ? BigInteger.Pow(4, (int)n.GetBitLength()) / n : 0;

    private static Question Reduce(BigInteger x, BigInteger n) => Question.Of(nameof(IBarrett.Reduce), x, n, MuOf(n));

    private static BigInteger Estimate(BigInteger x, BigInteger n) =>
        x / Lengths.Least((int)n.GetBitLength()) * MuOf(n) / (4 * Lengths.Least((int)n.GetBitLength()));

    private static int Corrections(BigInteger x, BigInteger n) => (int)((x / n) - Estimate(x, n));

    private static IEnumerable<Question> SmallNumbers(Dice dice) =>
    [
        .. from n in Range(2, 17) from x in Range(0, (int)((n * n) - 1)) select Reduce(x, n),
        .. from bits in Enumerable.Range(6, 7) select Drawn(dice, bits, corrections: 0),
    ];

    /// <summary>A multiple of n leaves exactly n before its last correction.</summary>
    private static IEnumerable<Question> ShortEstimates(Dice dice) =>
    [
        .. EachCount(dice, TwoCorrectionsFrom, ShortBits),
        .. from bits in dice.BitLengths(TwoCorrectionsFrom, ShortBits)
           let n = dice.Odd(bits)
           select Reduce(n * dice.Between(n / 2, n - 1), n),
    ];

    private static IEnumerable<Question> EachCount(Dice dice, int fewestBits, int mostBits) =>
        from bits in dice.BitLengths(fewestBits, mostBits)
        from corrections in Enumerable.Range(0, 3)
        select Drawn(dice, bits, corrections);

    /// <summary>Subtracting n over and over is hopeless here. Near a power of two, a logarithm misjudges k.</summary>
    private static IEnumerable<Question> WholeWords(Dice dice) =>
        from bits in new[] { 64, 65, 128, MostBits }
        from n in new[] { Lengths.Least(bits), Lengths.Least(bits) + 1, Lengths.Greatest(bits) }
        select Reduce(dice.Between(n * n / 2, (n * n) - 1), n);

    /// <summary>Every length of n, then of x, and then of mu, which is one bit longer than n.</summary>
    private static IEnumerable<Question> EveryLength(Dice dice) =>
    [
        .. EachCount(dice, ShortBits + 1, MostBits),
        .. dice.BitLengths(9, (2 * MostBits) - 2).SelectMany(bits => Neighbours(dice, bits, ((bits + 1) / 2) + 1)),
        .. dice.BitLengths(64, MostBits).SelectMany(bits => Neighbours(dice, bits, bits - 1)),
    ];

    /// <summary>x − 1 and x have one length, and never the same answer.</summary>
    private static Question[] Neighbours(Dice dice, int bitsOfX, int bitsOfN)
    {
        (BigInteger x, BigInteger n) = (dice.Odd(bitsOfX), dice.Odd(bitsOfN));
        return [Reduce(x - 1, n), Reduce(x, n)];
    }

    private static Question Drawn(Dice dice, int bits, int corrections)
    {
        (BigInteger x, BigInteger n) = Lengths.Until(Draw, drawn => Corrections(drawn.X, drawn.N) == corrections);
        return Reduce(x, n);

        (BigInteger X, BigInteger N) Draw()
        {
            BigInteger modulus = dice.OfBits(bits);
            return (dice.Between(modulus * modulus / 2, (modulus * modulus) - 1), modulus);
        }
    }

    private static IEnumerable<Question> Edges(Dice dice)
    {
        BigInteger n = dice.Odd(8);
        return
        [
            Reduce(0, 2), Reduce(3, 2), Reduce(0, n), Reduce(n - 1, n), Reduce((n * n) - 1, n),
            Reduce(-1, n), Reduce(n * n, n), Reduce((n * n) + 1, n), Reduce(4, 2),
            Reduce(0, 1), Reduce(0, 0), Reduce(3, -5),
        ];
    }
}
