using Lab5.Grading.Judging;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Search;

/// <summary>Makes the failing calls again, and notes what happens in them.</summary>
internal static class Traces
{
    private const long StepsOfCallThatEnded = 300_000;

    /// <summary>How many times the usual steps a call runs before it is taken to hang.</summary>
    private const int Patience = 10;

    /// <returns>The result of each call that fails again in the same way.</returns>
    public static Dictionary<Attempt, TrialResult> Of(Attempt[] failures, IEditedProgram program, LabTask task)
    {
        Attempt[] traceable = Array.FindAll(failures, one => Ended(one.Answer) || RanAway(one.Answer));
        Trial[] trials = Array.ConvertAll(traceable, one => new Trial([], one.Question, StepsOf(one), Recording.Trace));
        return traceable.Zip(program.Run(task, trials))
            .Where(pair => IsSame(pair.First.Answer, pair.Second.Answer))
            .ToDictionary(pair => pair.First, pair => pair.Second);
    }

    public static bool RanAway(Answer answer) =>
        answer.Kind is AnswerKind.Timeout or AnswerKind.StackOverflow or AnswerKind.OutOfMemory;

    /// <summary>It ends the program when it is graded, and only throws in a trial.</summary>
    public static bool FailedAssertion(Answer answer) => answer is { Kind: AnswerKind.Died, Detail.Length: > 0 };

    private static bool Ended(Answer answer) =>
        answer.IsFinished || answer.Kind == AnswerKind.Exception || FailedAssertion(answer);

    private static long StepsOf(Attempt failure) => Ended(failure.Answer)
        ? StepsOfCallThatEnded
        : Math.Min(StepsOfCallThatEnded, Patience * SearchQuestion.UsualSteps(failure.Question));

    private static bool IsSame(Answer graded, Answer again) => graded switch
    {
        _ when RanAway(graded) => RanAway(again),
        _ when FailedAssertion(graded) => again.Kind == AnswerKind.Exception,
        _ => graded.Kind == again.Kind && graded.Text == again.Text,
    };
}
