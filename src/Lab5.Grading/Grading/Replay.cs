using System.Reflection;
using Lab5.Grading.Judging;

namespace Lab5.Grading.Running;

/// <summary>
/// Makes a check's calls again in this process, where a debugger can stop in them and coverage can count them.
/// Nothing is judged here.
/// </summary>
public static class Replay
{
    /// <param name="debugging">Make only the failing call, even one that will not come back.</param>
    public static void Run(Assembly solution, TaskMarking marking, string check, bool debugging)
    {
        if (marking.ClassName is null || solution.GetType(marking.ClassName) is not { } type)
        {
            return;
        }

        var local = new LocalClass(type, marking.Task);
        Evidence evidence = marking.Evidence.Where(attempt => attempt.Check == check);
        IEnumerable<Attempt> replayed = debugging && evidence.Wrong.Count > 0
            ? [Judge.Shown(evidence.Wrong)]
            : evidence.Attempts.Where(IsHarmless);
        foreach (Attempt attempt in replayed)
        {
            try
            {
                local.Call(attempt.Question);
            }
            catch (Exception)
            {
                // The worker saw the same exception, and the report has it.
            }
        }
    }

    private static bool IsHarmless(Attempt attempt) =>
        attempt.Answer.IsFinished || attempt.Answer.Kind is AnswerKind.Exception or AnswerKind.NotStarted;
}
