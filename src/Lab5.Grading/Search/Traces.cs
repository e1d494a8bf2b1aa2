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

    /// <returns>A trace for each call that fails again in the same way.</returns>
    public static Dictionary<Attempt, IReadOnlyList<TraceEvent>> Of(
        Attempt[] failures, IEditedProgram program, LabTask task)
    {
        Attempt[] traceable = Array.FindAll(failures, one => Ended(one.Answer) || RanAway(one.Answer));
        Trial[] trials = Array.ConvertAll(traceable, one => new Trial([], one.Question, StepsOf(one), Recording.Trace));
        return traceable.Zip(program.Run(task, trials))
            .Where(pair => IsSame(pair.First.Answer, pair.Second.Answer))
            .ToDictionary(pair => pair.First, pair => pair.Second.Trace);
    }

    public static bool RanAway(Answer answer) =>
        answer.Kind is AnswerKind.Timeout or AnswerKind.StackOverflow or AnswerKind.OutOfMemory;

    private static bool Ended(Answer answer) => answer.IsFinished || answer.Kind == AnswerKind.Exception;

    private static long StepsOf(Attempt failure) => Ended(failure.Answer)
        ? StepsOfCallThatEnded
        : Math.Min(StepsOfCallThatEnded, Patience * SearchQuestion.UsualSteps(failure.Question));

    private static bool IsSame(Answer graded, Answer again) =>
        RanAway(graded) ? RanAway(again) : graded.Kind == again.Kind && graded.Text == again.Text;
}
