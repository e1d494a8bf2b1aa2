using Lab5.Course.Explaining;
using Lab5.Course.Mathematics;
using Lab5.Course.Primality;
using Lab5.Grading;
using Lab5.Grading.Judging;
using Lab5.Grading.Language;
using Lab5.Grading.Tasks;
using static Lab5.Course.Mathematics.Arithmetic;

namespace Lab5.Course.LiarCensus;

public sealed class LiarCensusTask : LabTask
{
    private const int Asked = 10_000;

    private static readonly BigInteger[] Classic = [9, 91, 221, 341, 561, 703, 1105, 1729, 1891, 2047, 2465];

    public override string Id => "liar-census";

    public override Type Contract => typeof(ILiarCensus);

    public override string FileName => "LiarCensus.cs";

    public override IReadOnlyList<Check> Checks => field ??=
    [
        new("worked-examples", 1, _ => Ask(9, 91, 221, 561)),
        new("small-numbers", 3, SmallNumbers),
        new("pseudoprimes", 3, Pseudoprimes, TimeFactor: 4),
        new("large-numbers", 2, LargeNumbers, TimeFactor: 8) { InEveryBand = SecondAnswers },
        new("edges", 1, dice => Ask(3, 5, dice.Prime(8), 2, 1, 0, 4, -1, -3, -9, 2 * dice.OfBits(8))),
    ];

    public override IReadOnlyList<Snapshot> Snapshots =>
    [
        new("table", answer => SnapshotText.List(
            "n, and its (Fermat,Euler,Strong) liars",
            from n in Classic select (FormattableString)$"{n,4} {answer(Count(n))}")),
    ];

    public override IReadOnlyList<Part> Parts => field ??=
    [
        Part.Domain with { Inherits = CommonSigns.MayCall("fermat", "jacobi", "solovay-strassen", "miller-rabin") },
        Part.Refusals,
    ];

    public override IEnumerable<string> Working(Attempt attempt, Words words) =>
        attempt.OutsideDomain ? [words["liar-census.domain"]] : Liars((int)attempt.Question[0], Steps.InReport, words);

    public override Explanation Explain(IReadOnlyList<BigInteger> numbers, Words words) =>
        numbers is [{ IsEven: false } n] && n >= 3 && n < Asked
            ? new([.. Liars((int)n, Steps.InExplanation, words)], LiarViews.Map(n, words).Pictures)
            : throw new InputException("Give an odd n from 3 to 9999, as in 'explain liar-census 221'.");

    private static Question Count(BigInteger n) => Question.Of(nameof(ILiarCensus.Count), n);

    private static IEnumerable<Question> Ask(params BigInteger[] numbers) => numbers.Select(Count);

    private static IEnumerable<Question> SmallNumbers(Dice dice) =>
        Ask([.. Range(5, 151, step: 2), .. Range(1, 4).Select(_ => WithManyLiars(153, 600, dice))]);

    private static IEnumerable<Question> Pseudoprimes(Dice dice) =>
        Ask([.. Classic, .. Range(1, 3).Select(_ => WithManyLiars(601, 2500, dice))]);

    private static IEnumerable<Question> LargeNumbers(Dice dice) => Ask(
        6561,
        8321,
        8911,
        WithManyLiars(2501, Asked, dice),
        WithManyLiars(2501, Asked, dice),
        dice.Prime(12, p => p % 16 == 1));

    /// <summary>Only 9 and 13 bits have a single fixed question. A call costs n powers, so these lie low.</summary>
    private static IEnumerable<Question> SecondAnswers(Dice dice) =>
        Ask(dice.Between(257, 340, IsPrime), WithManyLiars(4097, 4400, dice));

    /// <summary>An odd composite with enough Fermat liars to split the tests.</summary>
    private static BigInteger WithManyLiars(int low, int high, Dice dice) =>
        dice.Between(low, high, n => !n.IsEven && !IsPrime(n) && FermatLiarsOf(n) >= 16);

    private static BigInteger FermatLiarsOf(BigInteger n) =>
        Factors.Of((long)n).Select(factor => BigInteger.GreatestCommonDivisor(factor.Prime - 1, n - 1)).Product();

    private static IEnumerable<string> Liars(int n, int most, Words words)
    {
        if (IsPrime(n))
        {
            return [words["liar-census.prime", n, n - 1]];
        }

        Chain[] fermat = [.. Range(1, n - 1).Select(a => new Chain(n, a)).Where(chain => chain.IsFermatPass)];
        Chain[] euler = Array.FindAll(fermat, chain => chain.IsEulerPass);
        Chain[] strong = Array.FindAll(euler, chain => chain.IsStrongPass);
        return
        [
            words["liar-census.factors", n, Factors.Written(n)],
            words["liar-census.strong", strong.Length, Listed(strong)],
            words["liar-census.euler", euler.Length, Listed([.. euler.Except(strong)])],
            words["liar-census.fermat", fermat.Length, Listed([.. fermat.Except(euler)])],
        ];

        string Listed(Chain[] liars) =>
            liars.Length > 0 ? Steps.Listed(liars.Select(chain => chain.A), most) : words["liar-census.none"];
    }
}
