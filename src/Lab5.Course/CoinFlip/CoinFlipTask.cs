using Lab5.Course.Explaining;
using Lab5.Course.Mathematics;
using Lab5.Grading;
using Lab5.Grading.Judging;
using Lab5.Grading.Language;
using Lab5.Grading.Tasks;
using static Lab5.Course.CoinFlip.CoinQuestions;
using static Lab5.Course.Mathematics.Arithmetic;

namespace Lab5.Course.CoinFlip;

internal sealed class CoinFlipTask : LabTask
{
    private const int LongestExplained = 1024;

    public override string Id => "coin-flip";

    public override Type Contract => typeof(ICoinFlip);

    public override IReadOnlyList<Check> Checks => field ??=
    [
        new("worked-examples", 1, _ => WorkedExamples()),
        new("small-numbers", 2, SmallOpenings),
        new("cheats", 2, Cheats),
        new("commit", 2, ShortCommitments),
        new("randomness", 1, VariedCommitments) { Purpose = Purpose.Randomness },
        new("large-numbers", 1, Longest, TimeFactor: 2) { InEveryBand = EveryLength },
        new("edges", 1, Edges),
    ];

    public override IReadOnlyList<Part> Parts => CoinSigns.Parts;

    public override IReadOnlyList<string> BitLengthParameters => ["bits"];

    public override (BigInteger Low, BigInteger High)? RangeOfScript(Question question) =>
        question.Is(Commit) && question[1] >= FewestBits
            ? (Lengths.Least((int)question[1]), Lengths.Greatest((int)question[1]))
            : null;

    public override Objection? Judge(Attempt attempt, IReadOnlyList<Attempt> earlier) =>
        attempt.Question.Is(Commit) ? CommitRules.Judge(attempt, earlier) : base.Judge(attempt, earlier);

    public override IEnumerable<string> Working(Attempt attempt, Words words)
    {
        if (attempt.OutsideDomain || !attempt.Question.Is(Commit))
        {
            return base.Working(attempt, words);
        }

        IEnumerable<BigInteger> described = CommitRules.IsAboutNumbers(attempt) ? CommitRules.PairOf(attempt) : [];
        return [Wanted(attempt.Question, words), .. described.Distinct().Select(number => Describe(number, words))];
    }

    protected override IEnumerable<string> WorkOut(Question question, Words words) =>
        question.Is(Commit) ? Committing(question, words) : Opening(question[0], question[1], words);

    private static string Wanted(Question question, Words words)
    {
        int bits = (int)question[1];
        int remainder = RemainderFor(question.TruthAt(0));
        return words["coin-flip.wanted", Lengths.Least(bits), Lengths.Greatest(bits), remainder];
    }

    private static string[] Committing(Question question, Words words)
    {
        int bits = (int)question[1];
        ArgumentOutOfRangeException.ThrowIfLessThan(bits, FewestBits);
        if (bits > LongestExplained)
        {
            throw new InputException($"Give at most {LongestExplained} bits: longer primes take too long to find.");
        }

        (BigInteger p, BigInteger q) = Pair(new Dice("explain"), question.TruthAt(0), bits);
        return [Wanted(question, words), Describe(p, words), Describe(q, words), words["coin-flip.sent", p, q, p * q]];
    }

    private static string[] Opening(BigInteger n, BigInteger p, Words words)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(BigInteger.Min(n, p), 1);
        (BigInteger q, BigInteger left) = BigInteger.DivRem(n, p);
        if (!left.IsZero)
        {
            return [words["coin-flip.no-factor", n, p, left]];
        }

        string product = words["coin-flip.product", n, p, q];
        return p == q
            ? [product, words["coin-flip.verdict.equal"]]
            : [product, Describe(p, words), Describe(q, words), words[$"coin-flip.verdict.{VerdictOn(p, q)}"]];
    }

    private static string VerdictOn(BigInteger p, BigInteger q) => (int)(p % 4) switch
    {
        _ when !IsPrime(p) || !IsPrime(q) => "not-prime",
        _ when p % 4 != q % 4 => "mixed",
        1 => "heads",
        _ => "tails",
    };

    private static string Describe(BigInteger number, Words words)
    {
        if (number < 2)
        {
            return words["coin-flip.below-two", number];
        }

        if (IsPrime(number))
        {
            return words["coin-flip.prime", number, number % 4];
        }

        return SmallFactor(number) is { } factor
            ? words["coin-flip.factor", number, factor]
            : words["coin-flip.witness", number, Range(2, int.MaxValue - 2).First(IsWitness)];

        bool IsWitness(BigInteger a) => !new Chain(number, a).IsStrongPass;
    }
}
