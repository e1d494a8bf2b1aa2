using Lab5.Course.Explaining;
using Lab5.Course.Mathematics;
using Lab5.Grading;
using Lab5.Grading.Judging;
using Lab5.Grading.Language;
using Lab5.Grading.Tasks;
using static Lab5.Course.Mathematics.Arithmetic;

namespace Lab5.Course.DeterministicMiller;

public sealed class DeterministicMillerTask : LabTask
{
    private const int LastBase = 37;

    private static readonly BigInteger Asked = BigInteger.One << 64;

    public override string Id => "deterministic-miller";

    public override Type Contract => typeof(IDeterministicMiller);

    public override string FileName => "DeterministicMiller.cs";

    /// <summary>The time factors leave room for Miller's own bound, which tries some 4000 bases on a prime of 64 bits.</summary>
    public override IReadOnlyList<Check> Checks => field ??=
    [
        new("worked-examples", 1, _ => Ask(221, 2047, 1234577, 1373653)),
        new("small-numbers", 2, dice => Ask([.. Range(2, 1200), .. Range(1, 5).SelectMany(_ => new[] { dice.Prime(14), dice.Odd(14) })])),
        new("pseudoprimes", 4, Pseudoprimes, TimeFactor: 8),
        new("large-numbers", 2, LargeNumbers, TimeFactor: 8) { InEveryBand = PrimeAndComposite },
        new("edges", 1, dice => Ask(0, 1, 2, 3, 4, 2 * dice.Prime(62), -1, -2, -7, -dice.Prime(40))),
    ];

    public override IReadOnlyList<Snapshot> Snapshots =>
    [
        new("primes", answer => SnapshotText.Grid("The primes below 200, as row + column", Range(0, 190, step: 10), Range(0, 9), (tens, ones) =>
            answer(Call(tens + ones)) switch { "true" => "p", "false" => ".", _ => "?" })),
    ];

    public override IReadOnlyList<Part> Parts => field ??=
    [
        new("test", attempt => attempt.Question[0] >= 2) { Signs = Signs, Inherits = CommonSigns.MayCall("miller-rabin") },
        new("below-two", attempt => !attempt.OutsideDomain && attempt.Question[0] < 2)
        {
            Signs = [new("no-case-below-two", part => Part.Works(part.Whole) && part.Wrong.All(attempt => attempt.Answer.Text is "true" or Value.Refusal))],
        },
        Part.Refusals,
    ];

    private static IEnumerable<BigInteger> Bases => Range(2, LastBase).Where(IsPrime);

    /// <summary>The least strong pseudoprimes to the first primes, and to the bases {31, 73}, {2, 7, 61} and {2, 13, 23, 1662803}.</summary>
    private static IEnumerable<BigInteger> Famous => Primes.StrongPseudoprimes.Where(n => n < Asked).Concat([9080191, 4759123141, 1122004669633]);

    private static Sign[] Signs =>
    [
        new("too-few-bases", part => part.Wrong.All(attempt => IsFooled(attempt) && (new Chain(attempt.Question[0], 2).IsStrongPass || Famous.Contains(attempt.Question[0])))),
        new("fooled-as-fermat", part => part.Wrong.All(attempt => IsFooled(attempt) && new Chain(attempt.Question[0], 2).IsFermatPass)
            && part.Attempts.Where(attempt => attempt.Check == "large-numbers" && Bases.All(a => new Chain(attempt.Question[0], a).IsFermatPass)).All(attempt => attempt.Answer.Text == "true")),
        new("base-is-n", part => part.Wrong.All(attempt => attempt.Question[0] <= 100 && attempt.Answer.Text == "false") && part.Wrong.Count > 2),
        CommonSigns.TooSlow,
        CommonSigns.MachineInteger,
    ];

    public override IEnumerable<string> Working(Attempt attempt, Words words) =>
        attempt.OutsideDomain ? [words["deterministic-miller.domain"]] : Rounds(attempt.Question[0], Steps.InReport, words);

    public override Explanation Explain(IReadOnlyList<BigInteger> numbers, Words words) => numbers is [{ Sign: >= 0 } n] && n < Asked
        ? new([.. Rounds(n, Steps.InExplanation, words)], [])
        : throw new InputException("Give an n from 0 to 2^64 − 1, as in 'explain deterministic-miller 2047'.");

    private static Question Call(BigInteger n) => Question.Of(nameof(IDeterministicMiller.IsPrime), n);

    private static IEnumerable<Question> Ask(params BigInteger[] numbers) => numbers.Select(Call);

    private static bool IsFooled(Attempt attempt) => attempt.Answer.Text == "true" && !attempt.Question[0].IsEven;

    /// <summary>The primes 407521 and 299210837 divide a base of the well-known set of seven, which must then be passed over.</summary>
    private static IEnumerable<Question> Pseudoprimes(Dice dice) => Ask(
    [
        .. Famous, .. Primes.CarmichaelNumbers, 3277, 4033, 4681, 8321, 1093 * 1093, 3511 * 3511, 407521, 299210837,
        .. from bits in new[] { 14, 18, 31 } from n in new[] { StrongToTwoAndThree(bits, dice), dice.Prime(2 * bits) } select n,
    ]);

    /// <summary>Chernick numbers with k odd and even: between them they expose a test that is weaker than Miller–Rabin in any way.</summary>
    private static IEnumerable<Question> LargeNumbers(Dice dice) => Ask(
    [
        int.MaxValue, (1L << 32) + 1, (1L << 61) - 1, Asked - 59, Asked - 1, BigInteger.Pow(dice.Prime(32), 2),
        .. from bits in new[] { 32, 33, 63, 64 } from n in new[] { dice.Prime(bits), dice.Prime(bits / 2) * dice.Prime(bits / 2) } select n,
        .. new[] { 31, 32, 33, 50 }.Select(s => dice.PrimeWithTwos(s, oddBits: 64 - s)),
        .. from twos in new[] { 0, 1, 2 } from bits in new[] { 16, 17 } select dice.Chernick(bits, twos).Product(),
    ]);

    private static IEnumerable<Question> PrimeAndComposite(Dice dice) =>
        dice.BitLengths(12, 64).SelectMany(bits => Ask(dice.Prime(bits), dice.TwoPrimes(bits).Product()));

    private static BigInteger StrongToTwoAndThree(int bits, Dice dice)
    {
        BigInteger p = dice.Prime(bits, p => p % 12 == 1 && IsPrime((2 * p) - 1) && Range(2, 3).All(a => new Chain(p * ((2 * p) - 1), a).IsStrongPass));
        return p * ((2 * p) - 1);
    }

    private static IEnumerable<string> Rounds(BigInteger n, int most, Words words)
    {
        if (n < 2 || n.IsEven)
        {
            return [words[n < 2 ? "deterministic-miller.below-two" : n == 2 ? "deterministic-miller.two" : "deterministic-miller.even", n]];
        }

        Chain[] chains = [.. Bases.Where(a => a < n).Select(a => new Chain(n, a))];
        int passed = chains.TakeWhile(chain => chain.IsStrongPass).Count();
        return
        [
            words["deterministic-miller.split", n, Notation.Power(2, chains[0].S), chains[0].R],
            .. Steps.Some(Math.Min(passed + 1, chains.Length), i => words[
                i < passed ? "deterministic-miller.passes" : "deterministic-miller.witness",
                chains[i].A,
                Steps.Listed(chains[i].Squares.Take(Math.Min(chains[i].Settles + 1, chains[i].S)), most / 2, " → ")], most, words),
            words[passed == chains.Length ? "deterministic-miller.prime" : "deterministic-miller.composite", n],
        ];
    }
}
