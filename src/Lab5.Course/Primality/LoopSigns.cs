using Lab5.Course.Mathematics;
using Lab5.Grading.Judging;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;

namespace Lab5.Course.Primality;

/// <summary>
/// How mistakes in the loop of <c>Test</c> are told apart. The loop is held against the student's own round, which
/// follow-up questions ask about, so a mistake in the loop is named even where the round has another.
/// </summary>
internal static class LoopSigns
{
    /// <summary>Below this, the exam asks the student's round about every base.</summary>
    private const int EveryBaseAskedBelow = 64;

    public static Part Part { get; } = new("loop", TestRules.IsRounds)
    {
        Signs =
        [
            new("never-draws", NeverDraws),
            EveryRun("one-base", TriesOneBase),
            EveryRun("last-decides", LetsTheLastDecide),
            EveryRun("first-liar-decides", LetsALiarDecide),
            new("one-round-short", part => RunsMoreRounds(part, -1)),
            new("one-round-extra", part => RunsMoreRounds(part, 1)),
            new("fixed-count", RunsAFixedCount),
            EveryRun("skips-shared-factor", SkipsASharedFactor),
        ],
    };

    /// <summary>The student's own round on every base that a failing <c>Test</c> may have tried.</summary>
    public static IEnumerable<Question> FollowUps(Evidence evidence) =>
        from attempt in evidence.Wrong.Any(TestRules.IsRounds) ? evidence.Attempts : []
        where LoopRun.IsAnswered(attempt)
        let n = attempt.Question[0]
        from draw in attempt.Answer.Draws
        from a in new[] { LoopRun.ShiftedBack(draw, n), draw.Drawn }.Distinct()
        where a >= 2 && a <= n - 2
        select RoundQuestions.Round(n, a);

    private static Sign EveryRun(string name, Func<LoopRun, bool> behaves) =>
        new(name, part => Explains(part, behaves));

    /// <summary>Only a run that passes shows the whole count. Without one, a loop with no end would fit too.</summary>
    private static bool RunsMoreRounds(Evidence part, int more) =>
        RunsOf(part).Any(run => run.Passed) && Explains(part, run => run.IsLoopOf(run.Rounds + more));

    private static bool TriesOneBase(LoopRun run) =>
        (run.DrawCount == 1 || run.DrawCount == run.Rounds) && run.Passed == run.OwnPasses[0];

    private static bool LetsTheLastDecide(LoopRun run) =>
        run.DrawCount == run.Rounds && (run.HasUnknownBases || run.Passed == run.OwnPasses[^1]);

    private static bool LetsALiarDecide(LoopRun run) =>
        run.Passed ? run.MetLiar : run.DrawCount == run.Rounds && !run.MetLiar;

    private static bool SkipsASharedFactor(LoopRun run)
    {
        IEnumerable<BigInteger> witnesses = run.Bases.Where((_, round) => !run.OwnPasses[round]);
        bool coprimeBasesPass = !witnesses.Any(a => Arithmetic.Coprime(a, run.N));
        return run.SharesFactor ? run.Passed == coprimeBasesPass : run.IsRight;
    }

    /// <summary>The count may depend on the length of n, but not on the argument.</summary>
    private static bool RunsAFixedCount(Evidence part)
    {
        ILookup<long, LoopRun> passed = RunsOf(part).Where(run => run.Passed).ToLookup(run => run.N.GetBitLength());
        bool wasAskedForOtherCounts = passed.Any(runs => runs.DistinctBy(run => run.Rounds).Count() > 1);
        return wasAskedForOtherCounts && Explains(part, HasTheCountOfItsLength);

        bool HasTheCountOfItsLength(LoopRun run) => passed[run.N.GetBitLength()].FirstOrDefault() is { } full
            ? full.DrawCount > 1 && run.IsLoopOf(full.DrawCount)
            : run.IsLoopOf(run.DrawCount);
    }

    /// <summary>It draws nothing, yet on each small number it agrees with its own round for some base.</summary>
    private static bool NeverDraws(Evidence part)
    {
        bool draws = part.Attempts.Any(attempt => attempt.Answer.DrawCount > 0);
        if (draws || !part.Wrong.All(AnswersOrOverflows))
        {
            return false;
        }

        // A failure on a number where no draw is due only shows that some base of its own was a liar.
        return Part.Works(part.Whole.Where(attempt => attempt.Question.Is(PrimalityTask.Round)))
            && part.Wrong.Any(attempt => attempt.Question[0] >= TestRules.DrawsDueFrom)
            && part.Attempts.Where(attempt => attempt.Question[0] < EveryBaseAskedBelow).All(SomeOwnRoundAgrees)
            && part.Attempts.Any(ShowsARound);

        // A loop that never runs draws nothing either, but it passes every n that division does not settle.
        static bool ShowsARound(Attempt attempt) => attempt.Question[0] >= TestRules.DrawsDueFrom
            && attempt.Answer.Text != PrimalityTask.ProbablyPrime
            && !attempt.OutsideDomain
            && TestRules.HasNoSmallFactor(attempt.Question[0]);

        static bool AnswersOrOverflows(Attempt attempt) =>
            attempt.Answer.Kind == AnswerKind.Value || MachineIntegers.IsOverflow(attempt);

        bool SomeOwnRoundAgrees(Attempt attempt) => RoundQuestions.EveryBase(attempt.Question[0])
            .Any(round => part.AnswerTo(round).Text == attempt.Answer.Text);
    }

    /// <summary>Every run behaves so, and some run is not what a right loop would do.</summary>
    private static bool Explains(Evidence part, Func<LoopRun, bool> behaves)
    {
        LoopRun[] runs = RunsOf(part);
        return runs.Any(run => run.DrawCount > 0) && runs.Any(run => !run.IsRight) && runs.All(behaves);
    }

    /// <summary>
    /// Trial division may settle a small number, so those count only where the large ones show nothing of the loop,
    /// because the student's round passes none of them.
    /// </summary>
    private static LoopRun[] RunsOf(Evidence part)
    {
        LoopRun[] all = [.. LoopRun.AllOf(part, LoopRun.ShiftedBack)];
        LoopRun[] large = Array.FindAll(all, run => run.IsLarge);
        IEnumerable<LoopRun> small = all.Where(run => !run.IsLarge && run.DrawCount > 0);
        return large.Any(run => run.MetLiar) ? large : [.. large, .. small];
    }
}
