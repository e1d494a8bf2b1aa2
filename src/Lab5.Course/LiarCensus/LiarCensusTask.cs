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
        new("small-numbers", 3, dice => Ask([.. Range(5, 151, step: 2), .. Range(1, 4).Select(_ => Rich(153, 600, dice))])),
        new("pseudoprimes", 3, dice => Ask([.. Classic, .. Range(1, 3).Select(_ => Rich(601, 2500, dice))]), TimeFactor: 4),
        new("large-numbers", 2, dice => Ask(6561, 8321, 8911, Rich(2501, Asked, dice), Rich(2501, Asked, dice), dice.Prime(12, p => p % 16 == 1)), TimeFactor: 8) { InEveryBand = SecondAnswers },
        new("edges", 1, dice => Ask(3, 5, dice.Prime(8), 2, 1, 0, 4, -1, -3, -9, 2 * dice.OfBits(8))),
    ];

    public override IReadOnlyList<Snapshot> Snapshots =>
        [new("table", answer => SnapshotText.List("n, and its (Fermat,Euler,Strong) liars", from n in Classic select (FormattableString)$"{n,4} {answer(Count(n))}"))];

    public override IReadOnlyList<Part> Parts => field ??=
        [Part.Domain with { Inherits = CommonSigns.MayCall("fermat", "jacobi", "solovay-strassen", "miller-rabin") }, Part.Refusals];

    public override IEnumerable<string> Working(Attempt attempt, Words words) =>
        attempt.OutsideDomain ? [words["liar-census.domain"]] : Liars((int)attempt.Question[0], Steps.InReport, words);

    public override Explanation Explain(IReadOnlyList<BigInteger> numbers, Words words) => numbers is [{ IsEven: false } n] && n >= 3 && n < Asked
        ? new([.. Liars((int)n, Steps.InExplanation, words)], LiarViews.Map(n, words).Pictures)
        : throw new InputException("Give an odd n from 3 to 9999, as in 'explain liar-census 221'.");

    private static Question Count(BigInteger n) => Question.Of(nameof(ILiarCensus.Count), n);

    private static IEnumerable<Question> Ask(params BigInteger[] numbers) => numbers.Select(Count);

    /// <summary>Only 9 and 13 bits have a single fixed question. A call costs n powers, so these lie low in the band.</summary>
    private static IEnumerable<Question> SecondAnswers(Dice dice) =>
        Ask(dice.Between(257, 340, IsPrime), Rich(4097, 4400, dice));

    /// <summary>An odd composite with enough Fermat liars to split the tests. Their number is the product of gcd(p − 1, n − 1) over its primes.</summary>
    private static BigInteger Rich(int low, int high, Dice dice) => dice.Between(low, high, n =>
        !n.IsEven && !IsPrime(n) && Factors.Of((long)n).Select(factor => BigInteger.GreatestCommonDivisor(factor.Prime - 1, n - 1)).Product() >= 16);

    private static IEnumerable<string> Liars(int n, int most, Words words)
    {
        if (IsPrime(n))
        {
            return [words["liar-census.prime", n, n - 1]];
        }

        Chain[] fermat = [.. Range(1, n - 1).Select(a => new Chain(n, a)).Where(chain => chain.IsFermatPass)];
        return
        [
            words["liar-census.factors", n, Factors.Written(n)],
            words["liar-census.strong", fermat.Count(chain => chain.IsStrongPass), Listed(chain => chain.IsStrongPass)],
            words["liar-census.euler", fermat.Count(chain => chain.IsEulerPass), Listed(chain => chain.IsEulerPass && !chain.IsStrongPass)],
            words["liar-census.fermat", fermat.Length, Listed(chain => !chain.IsEulerPass)],
        ];

        string Listed(Func<Chain, bool> kind) => fermat.Any(kind) ? Steps.Listed(fermat.Where(kind).Select(chain => chain.A), most) : words["liar-census.none"];
    }
}
