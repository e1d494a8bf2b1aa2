using Lab5.Course.Mathematics;
using Lab5.Grading.Judging;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;
using static Lab5.Course.Primality.PrimalityTask;

namespace Lab5.Course.Primality;

/// <summary>
/// How mistakes in <c>Test</c> are told apart. The loop is held against the student's own round, which follow-up questions
/// ask about, so a mistake in the loop is named even where the round has another.
/// </summary>
internal static class TestSigns
{
    public static IReadOnlyList<Part> Parts { get; } =
    [
        new("range", IsRounds) { Signs = [new("draws-trivial-bases", DrawsTrivialBases)] },
        new("loop", IsRounds)
        {
            Signs =
            [
                new("never-draws", NeverDraws),
                Loop("one-base", run => (run.Count == 1 || run.Count == run.Rounds) && run.Passed == run.Own[0]),
                Loop("last-decides", run => run.Count == run.Rounds && (run.Count > run.Own.Length || run.Passed == run.Own[^1])),
                Loop("first-liar-decides", run => run.Passed ? run.Own.Contains(true) : run.Count == run.Rounds && !run.Own.Contains(true)),
                Loop("one-round-short", run => run.Runs(run.Rounds - 1)),
                Loop("one-round-extra", run => run.Runs(run.Rounds + 1)),
                new("fixed-count", part => RunsOf(part).FirstOrDefault(run => run.Passed) is { Count: > 1 } full && Explains(part, run => run.Runs(full.Count))),
                Loop("skips-shared-factor", run => run.SharesFactor
                    ? run.Passed == run.Own.Where((_, i) => Arithmetic.Coprime(run.Bases[i], run.N)).All(passed => passed)
                    : run.Runs(run.Rounds)),
            ],
        },
        new("two-and-three", attempt => IsEdge(attempt) && attempt.Question[0] < 4)
        {
            Signs =
            [
                new("two-is-even", part => Part.Works(part.Whole) && part.Wrong.All(attempt => attempt.Question[0] == 2 && attempt.Answer.Text == Composite) && part.Complete),
                new("no-case-for-three", part => part.Wrong.Any(attempt => attempt.Answer.Kind == AnswerKind.Refusal && attempt.Question[0] == 3) && Part.Works(part.Whole)),
            ],
        },
        new("evens", attempt => IsEdge(attempt) && attempt.Question[0] >= 4)
        {
            Signs = [new("rounds-on-even-numbers", part => part.Wrong.All(attempt => attempt.Answer.DrawCount > 0) && Part.Works(part.Whole))],
        },
    ];

    public static IEnumerable<Question> FollowUps(Evidence evidence) =>
        from attempt in evidence.Wrong.Any(IsRounds) ? evidence.Attempts : []
        where IsAnswered(attempt)
        from draw in attempt.Answer.Draws
        where draw.Drawn >= 2 && draw.Drawn <= attempt.Question[0] - 2
        select RoundQuestions.Round(attempt.Question[0], draw.Drawn);

    private static bool IsRounds(Attempt attempt) => attempt.Check == "rounds";

    private static bool IsEdge(Attempt attempt) => attempt.Check == "edges" && !attempt.OutsideDomain;

    private static bool IsAnswered(Attempt attempt) => IsRounds(attempt) && attempt.Answer.Kind == AnswerKind.Value;

    private static bool DrawsTrivialBases(Evidence part) =>
        part.Wrong.Any(attempt => attempt.Answer.Draws.Count > 0) && part.Attempts.All(attempt => attempt.Answer.Draws.All(draw =>
            !TestRules.InRange(draw, attempt.Question[0]) && draw.Low >= 0 && draw.Low <= 2 && draw.High >= attempt.Question[0] - 3 && draw.High <= attempt.Question[0]));

    /// <summary>It draws nothing, yet agrees with its own round on the small numbers where the base makes no difference.</summary>
    private static bool NeverDraws(Evidence part)
    {
        if (part.Attempts.Any(attempt => attempt.Answer.DrawCount > 0) || part.Wrong.Any(attempt => attempt.Answer.Kind != AnswerKind.Value && !MachineIntegers.IsOverflow(attempt)))
        {
            return false;
        }

        // A failure on a number where no draw is due only shows that some base of its own was a liar.
        return Part.Works(part.Whole.Where(attempt => attempt.Question.Is(Round)))
            && part.Wrong.Any(attempt => attempt.Question[0] > TestRules.CountedAbove)
            && part.Attempts.Where(attempt => attempt.Question[0] < 64).All(attempt =>
                Arithmetic.Range(2, (int)attempt.Question[0] - 2).Any(a => part.AnswerTo(RoundQuestions.Round(attempt.Question[0], a)).Text == attempt.Answer.Text));
    }

    private static Sign Loop(string name, Func<Run, bool> behaves) => new(name, part => Explains(part, behaves));

    /// <summary>Every run behaves so, and some run is not what a right loop around the student's own round would do.</summary>
    private static bool Explains(Evidence part, Func<Run, bool> behaves)
    {
        Run[] runs = RunsOf(part);
        return runs.Any(run => run.Count > 0) && runs.Any(run => !run.Runs(run.Rounds)) && runs.All(behaves);
    }

    /// <summary>Trial division may settle a small number, so those count only if the student's round passes no large one, and so hides the loop.</summary>
    private static Run[] RunsOf(Evidence part)
    {
        Run[] all = [.. AllRunsOf(part)], large = Array.FindAll(all, run => run.N > TestRules.CountedAbove);
        return large.Any(run => run.Own.Contains(true)) ? large : [.. large, .. all.Where(run => run.N <= TestRules.CountedAbove && run.Count > 0)];
    }

    /// <summary>The calls for which the student's own verdict on every drawn base is known.</summary>
    private static IEnumerable<Run> AllRunsOf(Evidence part) =>
        from attempt in part.Attempts
        where IsAnswered(attempt)
        let bases = attempt.Answer.Draws.Select(draw => draw.Drawn).ToArray()
        let own = bases.Select(a => part.AnswerTo(RoundQuestions.Round(attempt.Question[0], a))).ToArray()
        where own.All(answer => answer.Kind == AnswerKind.Value)
        select new Run(
            attempt.Question[0], (int)attempt.Question[1], attempt.Answer.DrawCount, bases, [.. own.Select(answer => answer.Text == ProbablyPrime)], attempt.Answer.Text == ProbablyPrime);

    /// <param name="Own">Whether the student's own round passes each base.</param>
    private sealed record Run(BigInteger N, int Rounds, long Count, BigInteger[] Bases, bool[] Own, bool Passed)
    {
        public bool SharesFactor => Bases.Any(a => !Arithmetic.Coprime(a, N));

        /// <summary>Whether this is what a right loop of so many rounds does. Of a very long run only the first bases are known.</summary>
        public bool Runs(long rounds) => Passed ? Count == rounds && !Own.Contains(false) : Count <= rounds && (Own.Contains(false) || Count > Own.Length);
    }
}
