using System.Reflection;
using Lab5.Grading.Judging;
using Lab5.Grading.Tasks;
using Lab5.Worker;

namespace Lab5.Grading.Running;

/// <summary>
/// Makes a check's calls again in this process, where a debugger can stop in them and coverage can count them.
/// Nothing is judged here.
/// </summary>
public static class Replay
{
    /// <param name="debugging">Begin with the failing call, even one that will not come back.</param>
    public static void Run(Assembly solution, TaskMarking marking, string check, bool debugging)
    {
        if (marking.ClassName is null || solution.GetType(marking.ClassName) is not { } type)
        {
            return;
        }

        Loan? loan = marking.Task.Loan;
        var examinee = new Examinee(() => type, marking.Task.Contract, arguments => Batch.Lend(loan, arguments));
        Evidence evidence = marking.Evidence.Where(attempt => attempt.Check == check);
        IEnumerable<Attempt> harmless = evidence.Attempts.Where(attempt => attempt.Answer.Kind is AnswerKind.Value or AnswerKind.Refusal or AnswerKind.Exception or AnswerKind.NotStarted);
        foreach (Attempt attempt in debugging && evidence.Wrong.Count > 0 ? [Judge.Shown(evidence.Wrong)] : harmless)
        {
            try
            {
                examinee.Call(Batch.LineOf(attempt.Question, loan));
            }
            catch (Exception)
            {
                // The worker saw the same exception, and the report has it.
            }
        }
    }
}
