using Lab5.Grading.Judging;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;
using static Lab5.Course.Primality.PrimalityTask;

namespace Lab5.Course.Primality;

/// <summary>Slips in the rounds of <c>Test</c>, which the mutation run tries in every band of sizes.</summary>
internal static class TestSlips
{
    public static IReadOnlyList<Slip> All { get; } =
    [
        InTheRounds("no rounds", "rounds = 0;", attempt => CutShort(attempt.Answer, 0)),
        InTheRounds("one round short", "rounds--;", attempt => CutShort(attempt.Answer, (int)attempt.Question[1] - 1)),
        OtherRange("bases from 1", "1, n - 2", draw => draw with { Low = 1 }),
        OtherRange("bases up to n − 1", "2, n - 1", draw => draw with { High = draw.High + 1 }),
        OtherRange("half the bases", "2, n / 2", draw => draw with { High = (draw.High + 2) / 2 }),
    ];

    private static Slip InTheRounds(string name, string code, Func<Attempt, Answer> answer) =>
        new(Test, name, code, attempt => attempt.Answer.DrawCount > 0 ? answer(attempt) : null);

    /// <summary>The reference draws once a round, and stops at a witness.</summary>
    private static Answer CutShort(Answer right, int rounds) => right.DrawCount <= rounds
        ? right
        : right with { Text = ProbablyPrime, DrawCount = rounds, Draws = [.. right.Draws.Take(rounds)] };

    /// <summary>The verdict is left right, so that only a look at the range can catch it.</summary>
    private static Slip OtherRange(string name, string ends, Func<Draw, Draw> changed) => InTheRounds(
        name,
        $"a = random.Between({ends});",
        attempt => attempt.Answer with { Draws = [.. attempt.Answer.Draws.Select(changed)] });
}
