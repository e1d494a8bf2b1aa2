using Lab5.Course.Mathematics;
using Lab5.Grading;
using Lab5.Grading.Judging;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;
using Lab5.Grading.Tasks;
using static System.FormattableString;

namespace Lab5.Course.Primality;

/// <summary>Liars laid out for the eye: snapshots, the picture in a report, and the map of <c>explain</c>.</summary>
internal static class LiarViews
{
    private const int LargestMap = 10_000;
    private const char Witness = '·';

    public static Snapshot LiarsOf221 { get; } = new("liars-of-221", answer => List(
        "The bases from 2 to 219 that do not prove 221 = 13*17 composite",
        Arithmetic.Range(2, 219).Select(a => (a, answer(RoundQuestions.Round(221, a))))));

    public static Snapshot BaseTwoPseudoprimes { get; } = new("base-2-pseudoprimes", answer => List(
        "The odd composites below 10000 that base 2 does not prove composite",
        RoundQuestions.OddCompositesBelow(10_000).Select(n => (n, answer(RoundQuestions.Round(n, 2))))));

    /// <summary>The bases of 221 or 561 if the student erred there, or else of the least n where they did.</summary>
    public static Picture? Picture(Evidence evidence, Words words)
    {
        Attempt? first = evidence.Wrong.FirstOrDefault(CommonSigns.IsSmallInput);
        BigInteger[] candidates = first is null ? [561] : [221, 561, first.Question[0]];
        return candidates
            .Select(n => EveryBaseOf(n, evidence))
            .Where(row => row is { Complete: true, Wrong.Count: > 0 })
            .Select(row => PictureOf(row, words))
            .FirstOrDefault();
    }

    public static Explanation Map(BigInteger n, Words words)
    {
        if (n > LargestMap)
        {
            throw new InputException(
                $"A map of all bases is drawn for n up to {LargestMap}. For a larger n, give a base as well.");
        }

        if (Arithmetic.IsPrime(n))
        {
            return new Explanation([words["primality.map.prime", n]], []);
        }

        string cells = string.Concat(Arithmetic.Range(1, (int)n - 1).Select(a => MarkOf(new Chain(n, a))));
        string factored = PrimalityWorking.Factored(new Chain(n, 2), words);
        string counts = words["primality.map.counts", factored, n - 1, Count("FES"), Count("ES"), Count("S")];
        var picture = new Picture(
            words["primality.picture.title", n],
            First: 1,
            cells,
            [
                new('S', words["primality.map.strong"]),
                new('E', words["primality.map.euler"]),
                new('F', words["primality.map.fermat"]),
                new(Witness, words["primality.map.witness"]),
            ],
            []);
        return new Explanation([counts], [picture]);

        int Count(string marks) => cells.Count(marks.Contains);
    }

    private static char MarkOf(Chain chain) => chain switch
    {
        { IsStrongPass: true } => 'S',
        { IsEulerPass: true } => 'E',
        { IsFermatPass: true } => 'F',
        _ => Witness,
    };

    /// <summary>The first check after the worked examples that asks about n has all of its bases, in order.</summary>
    private static Evidence EveryBaseOf(BigInteger n, Evidence evidence)
    {
        string prefix = Invariant($"{PrimalityTask.Round} {n} ");
        Evidence rounds = evidence.Where(attempt => attempt.Purpose != Purpose.WorkedExamples && AsksAboutN(attempt));
        return rounds.Where(attempt => attempt.Check == rounds.Attempts[0].Check);

        bool AsksAboutN(Attempt attempt) => attempt.Question.Text.StartsWith(prefix, StringComparison.Ordinal);
    }

    private static Picture PictureOf(Evidence row, Words words)
    {
        BigInteger n = row.Attempts[0].Question[0];
        (char mark, string meaning) = Arithmetic.IsPrime(n) ? ('P', "passes") : ('L', "liar");
        return new Picture(
            words["primality.picture.title", n],
            First: 2,
            string.Concat(row.Attempts.Select(attempt => attempt.Expected == PrimalityTask.Composite ? Witness : mark)),
            [new(mark, words[$"primality.picture.{meaning}"]), new(Witness, words["primality.picture.witness"])],
            [.. row.Wrong.Select(attempt => (int)attempt.Question[1])]);
    }

    /// <summary>One number a line, so that a diff shows each that came or went. It ends at the first gap.</summary>
    private static string List(string heading, IEnumerable<(BigInteger Number, string Answer)> answers)
    {
        var listed = answers.Where(item => item.Answer != PrimalityTask.Composite).ToList();
        int answered = listed.TakeWhile(item => item.Answer != "?").Count();
        return string.Join('\n', [heading, "", .. listed.Take(answered + 1).Select(LineOf)]);

        static string LineOf((BigInteger Number, string Answer) item) =>
            Invariant($"{item.Number}") + (item.Answer == PrimalityTask.ProbablyPrime ? "" : " " + item.Answer);
    }
}
