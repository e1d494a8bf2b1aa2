using Lab5.Course.Mathematics;
using Lab5.Grading;
using Lab5.Grading.Judging;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;
using Lab5.Grading.Tasks;

namespace Lab5.Course.Primality;

/// <summary>Liars laid out for the eye: snapshots, the picture in a report, and the map of <c>explain</c>.</summary>
internal static class LiarViews
{
    private const int LargestMap = 10_000;

    public static Snapshot LiarsOf221 { get; } = new("liars-of-221", answer => List(
        "The bases from 2 to 219 that do not prove 221 = 13*17 composite",
        Arithmetic.Range(2, 219).Select(a => (a, answer(RoundQuestions.Round(221, a))))));

    public static Snapshot BaseTwoPseudoprimes { get; } = new("base-2-pseudoprimes", answer => List(
        "The odd composites below 10000 that base 2 does not prove composite",
        RoundQuestions.OddCompositesBelow(10_000).Select(n => (n, answer(RoundQuestions.Round(n, 2))))));

    /// <summary>The bases of 221 or 561 if the student erred there, or else of the least number on which they did.</summary>
    public static Picture? Picture(Evidence evidence, Words words)
    {
        Attempt? first = evidence.Wrong.FirstOrDefault(attempt => attempt.Check == "small-numbers");
        foreach (BigInteger n in first is null ? [561] : new[] { 221, 561, first.Question[0] })
        {
            string check = n == 561 ? "carmichael" : "small-numbers", prefix = FormattableString.Invariant($"{PrimalityTask.Round} {n} ");
            Evidence row = evidence.Where(attempt => attempt.Check == check && attempt.Question.Text.StartsWith(prefix, StringComparison.Ordinal));
            if (row is { Complete: true, Wrong.Count: > 0 })
            {
                (char mark, string meaning) = Arithmetic.IsPrime(n) ? ('P', "primality.picture.passes") : ('L', "primality.picture.liar");
                return new Picture(
                    words["primality.picture.title", n],
                    First: 2,
                    string.Concat(row.Attempts.Select(attempt => attempt.Expected == PrimalityTask.Composite ? '·' : mark)),
                    [new(mark, words[meaning]), new('·', words["primality.picture.witness"])],
                    [.. row.Wrong.Select(attempt => (int)attempt.Question[1])]);
            }
        }

        return null;
    }

    public static Explanation Map(BigInteger n, Words words)
    {
        if (n > LargestMap)
        {
            throw new InputException($"A map of all bases is drawn for n up to {LargestMap}. For a larger n, give a base as well.");
        }

        string cells = string.Concat(Arithmetic.Range(1, (int)n - 1).Select(a => new Chain(n, a))
            .Select(chain => chain.IsStrongPass ? 'S' : chain.IsEulerPass ? 'E' : chain.IsFermatPass ? 'F' : '·'));
        if (Arithmetic.IsPrime(n))
        {
            return new Explanation([words["primality.map.prime", n]], []);
        }

        return new Explanation(
            [words["primality.map.counts", PrimalityWorking.Factored(new Chain(n, 2), words), n - 1, Count("FES"), Count("ES"), Count("S")]],
            [
                new Picture(
                    words["primality.picture.title", n],
                    First: 1,
                    cells,
                    [new('S', words["primality.map.strong"]), new('E', words["primality.map.euler"]), new('F', words["primality.map.fermat"]), new('·', words["primality.map.witness"])],
                    []),
            ]);

        int Count(string marks) => cells.Count(marks.Contains);
    }

    /// <summary>One number a line, so that a diff shows each that came or went.</summary>
    private static string List(string heading, IEnumerable<(BigInteger Number, string Answer)> answers)
    {
        var listed = answers.Where(item => item.Answer != PrimalityTask.Composite).ToList();
        int answered = listed.TakeWhile(item => item.Answer != "?").Count();
        return string.Join('\n', listed.Take(answered + 1)
            .Select(item => FormattableString.Invariant($"{item.Number}{(item.Answer == PrimalityTask.ProbablyPrime ? "" : " " + item.Answer)}"))
            .Prepend("").Prepend(heading));
    }
}
