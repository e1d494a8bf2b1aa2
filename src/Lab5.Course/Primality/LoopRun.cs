using Lab5.Course.Mathematics;
using Lab5.Grading.Judging;
using Lab5.Grading.Running;

namespace Lab5.Course.Primality;

/// <summary>One call of <c>Test</c>, beside what the student's own round says of each base that it drew.</summary>
/// <param name="DrawCount">May be more than the bases: of a very long run only the first are known.</param>
/// <param name="OwnPasses">Whether the student's own round passes each base.</param>
internal sealed record LoopRun(
    BigInteger N, int Rounds, long DrawCount, BigInteger[] Bases, bool[] OwnPasses, bool Passed)
{
    public bool IsLarge => N >= TestRules.DrawsDueFrom;

    public bool SharesFactor => Bases.Any(a => !Arithmetic.Coprime(a, N));

    public bool MetLiar => OwnPasses.Contains(true);

    public bool MetWitness => OwnPasses.Contains(false);

    public bool HasUnknownBases => DrawCount > Bases.Length;

    /// <summary>Whether this is what a right loop around the student's own round does.</summary>
    public bool IsRight => IsLoopOf(Rounds);

    /// <summary>The base that right code makes of a draw: one from a shifted range is shifted back.</summary>
    public static BigInteger ShiftedBack(Draw draw, BigInteger n) =>
        TestRules.HasRightWidth(draw, n) ? draw.Drawn - draw.Low + 2 : draw.Drawn;

    public static BigInteger AsDrawn(Draw draw, BigInteger n) => draw.Drawn;

    /// <summary>The calls for which the student's own verdict on every drawn base is known.</summary>
    public static IEnumerable<LoopRun> AllOf(Evidence part, Func<Draw, BigInteger, BigInteger> baseOf)
    {
        foreach (Attempt attempt in part.Attempts.Where(IsAnswered))
        {
            (BigInteger n, Answer answer) = (attempt.Question[0], attempt.Answer);
            BigInteger[] bases = [.. answer.Draws.Select(draw => baseOf(draw, n))];
            Answer[] own = [.. bases.Select(a => part.AnswerTo(RoundQuestions.Round(n, a)))];
            if (own.All(round => round.Kind == AnswerKind.Value))
            {
                int rounds = (int)attempt.Question[1];
                yield return new(n, rounds, answer.DrawCount, bases, [.. own.Select(Passes)], Passes(answer));
            }
        }

        static bool Passes(Answer answer) => answer.Text == PrimalityTask.ProbablyPrime;
    }

    public static bool IsAnswered(Attempt attempt) =>
        TestRules.IsRounds(attempt) && attempt.Answer.Kind == AnswerKind.Value;

    /// <summary>Whether this is what a right loop of so many rounds does.</summary>
    public bool IsLoopOf(long rounds) =>
        Passed ? DrawCount == rounds && !MetWitness : DrawCount <= rounds && (MetWitness || HasUnknownBases);
}
