using Lab5.Course.Explaining;
using Lab5.Course.Mathematics;
using Lab5.Grading;
using Lab5.Grading.Judging;
using Lab5.Grading.Language;
using Lab5.Grading.Tasks;
using static Lab5.Course.Carmichael.CarmichaelQuestions;

namespace Lab5.Course.Carmichael;

public sealed class CarmichaelTask : LabTask
{
    public override string Id => "carmichael";

    public override Type Contract => typeof(ICarmichaelNumbers);

    public override string FileName => "CarmichaelNumbers.cs";

    public override IReadOnlyList<Check> Checks => field ??=
    [
        new("worked-examples", 1, _ => WorkedExamples()),
        new("small-numbers", 2, SmallNumbers, TimeFactor: 2),
        new("pseudoprimes", 2, Pseudoprimes, TimeFactor: 4),
        new("large-numbers", 2, LargeNumbers, TimeFactor: 4) { InEveryBand = OneAndOneNot },
        new("chernick", 2, ChernickNumbers, TimeFactor: 2) { InEveryBand = ProductAndNull },
        new("edges", 1, Edges),
    ];

    public override IReadOnlyList<Snapshot> Snapshots =>
    [
        new("base-2-pseudoprimes", answer => SnapshotText.List(
            "Which pseudoprimes to base 2 below 10000 are Carmichael numbers",
            from n in BaseTwoPseudoprimes select (FormattableString)$"{n} {answer(IsCarmichael(n))}")),
        new("chernick", answer => SnapshotText.List(
            "The k up to 110 that give a Chernick number",
            from k in Arithmetic.Range(1, 110)
            where answer(Chernick(k)) != "null"
            select (FormattableString)$"{k} {answer(Chernick(k))}")),
    ];

    public override IReadOnlyList<Part> Parts => field ??=
    [
        Part.Domain with
        {
            Holds = attempt => !attempt.OutsideDomain && !IsChernick(attempt),
            Signs = [CommonSigns.TooSlow, CommonSigns.MachineInteger],
        },
        new("chernick", attempt => !attempt.OutsideDomain && IsChernick(attempt))
        {
            Lenses = [attempt => attempt.Question[0] <= 110],
            Signs = [new("product-wraps", part => part.Wrong.All(Wraps))],
        },
        Part.Refusals,
    ];

    public override IEnumerable<string> Working(Attempt attempt, Words words)
    {
        if (attempt.OutsideDomain)
        {
            return [words["carmichael.domain"]];
        }

        long number = (long)attempt.Question[0];
        return IsChernick(attempt) ? ChernickForm(number, words) : Korselt(number, words);
    }

    /// <summary>The one number is explained both as n and, while it is small enough, as k.</summary>
    public override Explanation Explain(IReadOnlyList<BigInteger> numbers, Words words)
    {
        if (numbers is not [var typed])
        {
            throw new InputException("Give n or k, as in 'explain carmichael 561'.");
        }

        long n = Factors.Typed(typed, least: 1);
        string[] asK = n < LargestK ? ["", $"{Chernick(n).Call}:", .. ChernickForm(n, words)] : [];
        return new([$"{IsCarmichael(n).Call}:", .. Korselt(n, words), .. asK], []);
    }

    private static bool IsChernick(Attempt attempt) => attempt.Question.Is(nameof(ICarmichaelNumbers.Chernick));

    /// <summary>An int and a long both keep the lowest 32 bits of a product that is too large for them.</summary>
    private static bool Wraps(Attempt attempt) =>
        (Value.Number(attempt.Answer.Text) - Value.Number(attempt.Expected)) % (1L << 32) == 0;

    private static IEnumerable<string> Korselt(long n, Words words)
    {
        List<(long Prime, int Times)> factors = Factors.Of(n);
        if (factors is [] or [(_, 1)])
        {
            return [words["carmichael.not-composite", n]];
        }

        string written = words["carmichael.factors", n, Factors.Written(n)];
        int repeated = factors.FindIndex(factor => factor.Times > 1);
        if (repeated >= 0)
        {
            return [written, words["carmichael.square", factors[repeated].Prime]];
        }

        string conclusion = words[MeetsKorselt(n, factors) ? "carmichael.yes" : "carmichael.no", n];
        return [written, .. factors.Select(factor => Remainder(factor.Prime)), conclusion];

        string Remainder(long p) => words["carmichael.remainder", p, n - 1, p - 1, (n - 1) % (p - 1)];
    }

    private static IEnumerable<string> ChernickForm(long k, Words words)
    {
        BigInteger[] three = Primes.ChernickFactors(k);
        return
        [
            .. three.Select(Tested),
            three.All(Arithmetic.IsPrime) ? words["carmichael.product", three.Product()] : words["carmichael.null"],
        ];

        string Tested(BigInteger p) => Arithmetic.IsPrime(p)
            ? words["carmichael.prime", (p - 1) / k, p]
            : words["carmichael.composite", (p - 1) / k, p, Factors.Written((long)p)];
    }
}
