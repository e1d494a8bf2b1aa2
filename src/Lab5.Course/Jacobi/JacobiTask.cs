using Lab5.Course.Explaining;
using Lab5.Course.Mathematics;
using Lab5.Grading;
using Lab5.Grading.Judging;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;
using Lab5.Grading.Tasks;

namespace Lab5.Course.Jacobi;

public sealed class JacobiTask : LabTask
{
    private const int LargestMap = 10_000;

    public override string Id => "jacobi";

    public override Type Contract => typeof(IJacobiSymbol);

    public override string FileName => "Jacobi.cs";

    public override IReadOnlyList<Check> Checks { get; } =
    [
        new("worked-examples", 2, _ => JacobiQuestions.WorkedExamples()),
        new("small-numbers", 5, _ => JacobiQuestions.SmallNumbers()),
        new("primes", 3, JacobiQuestions.PrimeModuli) { InEveryBand = JacobiBands.PrimeModuli },
        new("common-factors", 3, JacobiQuestions.CommonFactors) { InEveryBand = JacobiBands.CommonFactors },
        new("identities", 5, JacobiQuestions.Identities),
        new("large-numbers", 4, JacobiQuestions.LargeNumbers, TimeFactor: 4) { InEveryBand = JacobiBands.LargeNumbers },
        new("edges", 3, JacobiQuestions.Edges),
    ];

    public override IReadOnlyList<Snapshot> Snapshots => [new("table", Table)];

    public override IReadOnlyList<Part> Parts => JacobiSigns.Parts;

    public override IEnumerable<BigInteger> Size(Question question) =>
        [BigInteger.Abs(question[1]), BigInteger.Abs(question[0]), -question[0].Sign, -question[1].Sign];

    public override IEnumerable<string> Working(Attempt attempt, Words words) => attempt.OutsideDomain
        ? [words["jacobi.domain"]]
        : JacobiWorking.Of(attempt.Question[0], attempt.Question[1], words, Steps.InReport);

    public override Explanation Explain(IReadOnlyList<BigInteger> numbers, Words words) => numbers switch
    {
        [] or [_, _, _, ..] => throw new InputException(
            "Give a and n, as in 'explain jacobi 1001 9907', or n alone for a map of its symbols."),
        [.., { Sign: <= 0 } or { IsEven: true }] => throw new InputException(
            "The Jacobi symbol (a/n) is defined only for an odd positive n, which comes last."),
        [var a, var n] => ExplainSymbol(a, n, words),
        [var n] when n <= LargestMap => new([], [Map((int)n, [], words)]),
        _ => throw new InputException(
            $"A map of all symbols is drawn for n up to {LargestMap}. For a larger n, give a as well."),
    };

    public override IEnumerable<Question> FollowUps(Evidence evidence) => JacobiSigns.CoprimePairs;

    /// <summary>The symbols modulo the least n on which the student erred that has enough to show a pattern.</summary>
    public override Picture? Picture(Evidence evidence, Words words)
    {
        const int LeastPictured = 15;
        Evidence small = evidence.Where(CommonSigns.IsSmallInput);
        IGrouping<int, int>? wrong = small.Wrong
            .GroupBy(attempt => (int)attempt.Question[1], attempt => (int)attempt.Question[0])
            .FirstOrDefault(ofModulus => ofModulus.Key >= LeastPictured);
        return small.Complete && wrong is not null ? Map(wrong.Key, [.. wrong], words) : null;
    }

    private static Explanation ExplainSymbol(BigInteger a, BigInteger n, Words words) =>
        new([words["jacobi.heading", Notation.Printed(a), n], "", .. JacobiWorking.Of(a, n, words, most: 60)], []);

    private static Picture Map(int n, int[] wrong, Words words) => new(
        words["jacobi.picture.title", n],
        First: 0,
        string.Concat(Arithmetic.Range(0, n - 1).Select(a => "−0+"[Arithmetic.JacobiSymbol(a, n) + 1])),
        [
            new('+', words["jacobi.picture.plus"]),
            new('−', words["jacobi.picture.minus"]),
            new('0', words["jacobi.picture.zero"]),
        ],
        wrong);

    private static string Table(Func<Question, string> answer)
    {
        const int Last = 25;
        const string Heading = "The Jacobi symbols (a/n): a row for each n, a column for each a";
        string top = Line("", Arithmetic.Range(0, Last - 1).Select(Notation.Printed));
        return string.Join('\n', [Heading, "", top, .. Arithmetic.Range(3, Last, step: 2).Select(Row)]);

        string Row(BigInteger n) =>
            Line($"{n}", Arithmetic.Range(0, (int)n - 1).Select(a => answer(JacobiQuestions.Symbol(a, n))));

        static string Line(string label, IEnumerable<string> cells) =>
            $"{label,2} |{string.Concat(cells.Select(cell => $" {cell,2}"))}";
    }
}
