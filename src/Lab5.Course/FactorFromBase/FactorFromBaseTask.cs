using Lab5.Course.Explaining;
using Lab5.Course.Mathematics;
using Lab5.Course.Primality;
using Lab5.Grading;
using Lab5.Grading.Judging;
using Lab5.Grading.Language;
using Lab5.Grading.Tasks;
using static Lab5.Course.Mathematics.Arithmetic;

namespace Lab5.Course.FactorFromBase;

/// <summary>The contract bounds only what is asked, so no call must be refused.</summary>
public sealed class FactorFromBaseTask : LabTask
{
    private const string None = "null";

    public override string Id => "factor-from-base";

    public override Type Contract => typeof(IFactorFromBase);

    public override string FileName => "FactorFromBase.cs";

    public override IReadOnlyList<Check> Checks => field ??=
    [
        new("worked-examples", 1, _ => [Find(561, 2), Find(341, 2), Find(221, 174), Find(221, 137)]),
        new("small-numbers", 3, dice => Range(5, 65, step: 2).Append(221).Append(dice.Between(67, 199, n => n % 4 == 1 && !IsPrime(n))).SelectMany(EveryBase)),
        new("carmichael", 3, dice => Primes.CarmichaelNumbers.Take(8).Append(46657).SelectMany(n => EachKind(n, dice))),
        new("large-numbers", 2, LargeNumbers, TimeFactor: 2) { InEveryBand = RootAndNone },
        new("edges", 1, dice => from n in new BigInteger[] { 5, 9, 341, 561 } from a in new[] { 1, n - 1, n + 1, n + 2, (n * dice.OfBits(70)) + 2 } select Find(n, a)),
    ];

    /// <summary>The divisor is the student's choice, so the snapshot shows how it splits 221.</summary>
    public override IReadOnlyList<Snapshot> Snapshots =>
    [
        new("bases-of-221", answer => SnapshotText.List(
            "The bases that give away a factor of 221",
            from call in EveryBase(221) let found = answer(call) where found != None select (FormattableString)$"{call[1]} {(Divides(found, 221) ? "13*17" : found)}")),
    ];

    public override IReadOnlyList<Part> Parts => field ??= [Part.Domain with { Signs = Signs }];

    private static Sign[] Signs =>
    [
        new("takes-a-trivial-root", part => part.Wrong.All(attempt => ChainOf(attempt).IsStrongPass && IsTrivial(attempt))),
        new("divisor-is-n", part => part.Attempts.Where(attempt => attempt.Expected != None).All(attempt => Value.Number(attempt.Answer.Text) == attempt.Question[0])
            && part.Wrong.All(attempt => attempt.Expected != None)),
        new("returns-the-root", part => part.Wrong.All(attempt => Value.Number(attempt.Answer.Text) - ChainOf(attempt).OddRoot is { } gap && BigInteger.Abs(gap) <= 1)),
        new("misses-the-last-root", part => Part.Works(part) && part.Attempts.All(attempt =>
            ChainOf(attempt) is { OddRoot: not null } chain && chain.Settles == chain.S ? attempt.Answer.Text == None : attempt.Right)),
        new("factors-any-composite", part => part.Attempts.Where(attempt => attempt.Check == "small-numbers")
            .All(attempt => IsPrime(attempt.Question[0]) ? attempt.Right : Divides(attempt.Answer.Text, attempt.Question[0]))),
        CommonSigns.MachineInteger,
    ];

    public override Objection? Judge(Attempt attempt, IReadOnlyList<Attempt> earlier) =>
        attempt.Expected == None ? base.Judge(attempt, earlier)
        : Divides(attempt.Answer.Text, attempt.Question[0]) ? null
        : new((_, words) => words[attempt.Answer.Text == None ? "factor-from-base.missed" : "factor-from-base.no-divisor", attempt.Question.Call, attempt.Answer.Text])
        {
            Expected = words => words["factor-from-base.expected", attempt.Expected],
        };

    public override IEnumerable<string> Working(Attempt attempt, Words words) => Squarings(ChainOf(attempt), Steps.InReport, words);

    public override Explanation Explain(IReadOnlyList<BigInteger> numbers, Words words) => numbers switch
    {
        [{ IsEven: false } n, { Sign: > 0 } a] when n >= 5 && Coprime(a, n) => new([.. Squarings(new Chain(n, a), Steps.InExplanation, words)], []),
        [_, _] => throw new InputException("Find takes an odd n of at least 5, and a positive base coprime to it."),
        _ => throw new InputException("Give n and a base, as in 'explain factor-from-base 561 2'."),
    };

    private static Question Find(BigInteger n, BigInteger a) => Question.Of(nameof(IFactorFromBase.Find), n, a);

    private static IEnumerable<Question> EveryBase(BigInteger n) => from a in Range(2, (int)n - 2) where Coprime(a, n) select Find(n, a);

    /// <summary>A root at each place in the chain, a chain that passes −1 or starts at 1, and one that never reaches 1.</summary>
    private static IEnumerable<Question> EachKind(BigInteger n, Dice dice) =>
        Bases.OfEachKind(n, dice).Where(a => Coprime(a, n)).Select(a => new Chain(n, a)).DistinctBy(chain => (chain.Settles, chain.IsStrongPass)).Select(chain => Find(n, chain.A));

    private static IEnumerable<Question> LargeNumbers(Dice dice) => new[]
    {
        dice.Chernick(20, twos: 1).Product(), dice.Chernick(44, twos: 0).Product(), dice.Chernick(56, twos: 3).Product(),
        dice.Pair(16, modulo4: 1).Product(), dice.Pair(64, modulo4: 3).Product(), dice.PrimeWithTwos(3, oddBits: 62),
    }.SelectMany(n => EachKind(n, dice));

    /// <summary>For n = p·q of each length: a base that is itself a root of 1, and one whose chain never reaches 1.</summary>
    private static IEnumerable<Question> RootAndNone(Dice dice)
    {
        foreach (int bits in dice.BitLengths(9, 180))
        {
            (BigInteger n, BigInteger root) = Lengths.Until(() => WithRoot(bits, dice), IsHighInBand);
            yield return Find(n, root);
            yield return Find(n, dice.JustBelow(n, a => Coprime(a, n) && !new Chain(n, a).IsFermatPass));

            bool IsHighInBand((BigInteger N, BigInteger Root) drawn) =>
                drawn.N >> (bits - 2) == 3 && drawn.Root.GetBitLength() == bits;
        }
    }

    /// <summary>The root is 1 modulo one prime and −1 modulo the other.</summary>
    private static (BigInteger N, BigInteger Root) WithRoot(int bits, Dice dice)
    {
        BigInteger[] primes = dice.TwoPrimes(bits);
        BigInteger n = primes.Product();
        BigInteger root = Mod(1 - (2 * primes[0] * Euclid.Inverse(primes[0], primes[1])), n);
        return (n, BigInteger.Max(root, n - root));
    }

    private static Chain ChainOf(Attempt attempt) => new(attempt.Question[0], attempt.Question[1]);

    private static bool Divides(string answer, BigInteger n) => Value.Number(answer) is { } d && d > 1 && d < n && (n % d).IsZero;

    private static bool IsTrivial(Attempt attempt) => Value.Number(attempt.Answer.Text) is { } d && (d.IsOne || d == attempt.Question[0]);

    private static IEnumerable<string> Squarings(Chain chain, int most, Words words) =>
    [
        words["factor-from-base.split", chain.N, Notation.Power(2, chain.S), chain.R],
        words["factor-from-base.chain", chain.A, chain.R, Steps.Listed(chain.Squares.Take(chain.Settles + 1), most, " → ")],
        chain.OddRoot is { } x ? words["factor-from-base.root", x, BigInteger.GreatestCommonDivisor(x - 1, chain.N), BigInteger.GreatestCommonDivisor(x + 1, chain.N)]
            : words[chain.IsStrongPass ? "factor-from-base.trivial" : "factor-from-base.never"],
    ];
}
