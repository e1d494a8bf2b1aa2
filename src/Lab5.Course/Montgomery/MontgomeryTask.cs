using Lab5.Course.Mathematics;
using Lab5.Grading;
using Lab5.Grading.Judging;
using Lab5.Grading.Language;
using Lab5.Grading.Tasks;
using static Lab5.Course.Mathematics.Arithmetic;

namespace Lab5.Course.Montgomery;

internal sealed class MontgomeryTask : LabTask
{
    private const int MostBits = 512;
    private const int ShortModulus = 8;
    private const int LongestExplained = 16_384;

    private static readonly Sign ShortShift = new("shifts-a-machine-integer", FailsFromAWordsEnd);

    public override string Id => "montgomery";

    public override Type Contract => typeof(IMontgomery);

    public override IReadOnlyList<string> Forbidden => Division.Members;

    public override IReadOnlyList<string> BitLengthParameters => ["k"];

    public override IReadOnlyList<Check> Checks => field ??=
    [
        new("worked-examples", 1, _ => [Reduce(1000, 221, 8), Reduce(30276, 221, 8), Reduce(442, 221, 8)]),
        new("small-numbers", 3, SmallNumbers),
        new("last-subtraction", 2, AroundTheBound),
        new("large-numbers", 3, WholeWords) { InEveryBand = EveryLength },
        new("edges", 1, Edges),
    ];

    public override IReadOnlyList<Part> Parts => field ??=
    [
        Part.Domain with { Signs = [ShortShift, CommonSigns.TooSlow, CommonSigns.MachineInteger] },
        Part.Refusals with { Needs = Part.Domain.Id },
    ];

    public override IEnumerable<BigInteger> Size(Question question) =>
        new[] { question[2], question[1], question[0] }.Select(BigInteger.Abs);

    protected override IEnumerable<string> WorkOut(Question question, Words words)
    {
        (BigInteger t, BigInteger n, int k) = (question[0], question[1], (int)question[2]);
        if (k > LongestExplained)
        {
            throw new InputException($"Give a k of at most {LongestExplained}.");
        }

        BigInteger radix = BigInteger.One << Math.Max(k, 0);
        bool isModulus = n >= 3 && !n.IsEven && n < radix;
        if (!isModulus || t.Sign < 0 || t >= n * radix)
        {
            throw new ArgumentException("n or t is outside its range.");
        }

        (BigInteger x, BigInteger m, BigInteger u) = StepsOf(t, n, k);
        return
        [
            words["montgomery.inverse", radix, n, x],
            words["montgomery.multiple", t, radix - x, radix, m],
            words["montgomery.shift", t, m, n, radix, u],
            u >= n ? words["montgomery.subtract", u, n, u - n] : words["montgomery.keep", u, n],
        ];
    }

    private static Question Reduce(BigInteger t, BigInteger n, int k) =>
        Question.Of(nameof(IMontgomery.Reduce), t, n, k);

    /// <summary>The numbers of the sheet's first three steps.</summary>
    private static (BigInteger X, BigInteger M, BigInteger U) StepsOf(BigInteger t, BigInteger n, int k)
    {
        BigInteger radix = BigInteger.One << k;
        BigInteger x = Euclid.Inverse(n, radix);
        BigInteger m = Mod(-t * x, radix);
        return (x, m, (t + (m * n)) / radix);
    }

    /// <summary>An int or a long cannot hold 2^k from k = 31 or 63, and their unsigned kin from one more.</summary>
    private static bool FailsFromAWordsEnd(Evidence part) =>
        (int)part.Wrong.Min(attempt => attempt.Question[2]) is 31 or 32 or 63 or 64
        && part.Complete
        && part.Wrong.Any(attempt => attempt.Question[2] > MostBits / 2);

    private static IEnumerable<Question> SmallNumbers(Dice dice) =>
    [
        .. from k in Enumerable.Range(2, 3)
           from n in Range(3, (1 << k) - 1, step: 2)
           from t in Range(0, ((int)n << k) - 1)
           select Reduce(t, n, k),
        .. from k in Enumerable.Range(5, 8)
           from bits in Enumerable.Range(2, k - 1)
           select Drawn(dice, dice.Odd(bits), k, subtracts: bits % 2 == 0),
    ];

    /// <summary>Step 3 gives u = n − 1, n, n + 1, and the most that it can.</summary>
    private static IEnumerable<Question> AroundTheBound(Dice dice) =>
        from k in Enumerable.Range(5, 8)
        let n = dice.Odd(k)
        let radix = BigInteger.One << k
        from u in new[] { n - 1, n, n + 1, (2 * n) - 2 }
        select Reduce((u * radix) - ((radix - 1) * n) is { Sign: >= 0 } least ? least : u * radix, n, k);

    /// <summary>A search for the inverse is hopeless here, on any machine. In practice k is a whole word.</summary>
    private static IEnumerable<Question> WholeWords(Dice dice) =>
        from k in new[] { 64, 128, 256, MostBits }
        from bits in new[] { 12, k - 7, k }
        select Drawn(dice, dice.Odd(bits), k, subtracts: bits == k);

    /// <summary>Every length of n, and then of t. Two neighbours for t never have the same answer.</summary>
    private static IEnumerable<Question> EveryLength(Dice dice) =>
    [
        .. from bits in dice.BitLengths(5, MostBits)
           let n = dice.Odd(bits)
           from subtracts in new[] { false, true }
           select Drawn(dice, n, bits, subtracts),
        .. from bits in dice.BitLengths(ShortModulus, 2 * MostBits)
           let n = dice.Odd(ShortModulus)
           let t = dice.Odd(bits)
           from neighbour in new[] { t - 1, t }
           select Reduce(neighbour, n, bits),
    ];

    private static Question Drawn(Dice dice, BigInteger n, int k, bool subtracts) =>
        Reduce(dice.Between(1, (n << k) - 1, t => (StepsOf(t, n, k).U >= n) == subtracts), n, k);

    private static IEnumerable<Question> Edges(Dice dice)
    {
        BigInteger n = dice.Odd(8);
        return
        [
            Reduce(0, n, 8), Reduce(1, 3, 2), Reduce(256, n, 8), Reduce(1, 255, 8), Reduce((n << 8) - 256, n, 8),
            Reduce(-1, n, 8), Reduce(n << 8, n, 8), Reduce((n << 8) + 1, n, 8),
            .. new[] { -3, 0, 1, 2, 4, n - 1, 256, 257 }.Select(modulus => Reduce(0, modulus, 8)),
            .. new[] { 1, 0, -1, -30 }.Select(k => Reduce(0, 3, k)),
        ];
    }
}
