using System.Numerics;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Judging;

/// <summary>Holds the answers against the exam. It sits outside the worker, which never sees an expected answer.</summary>
public static class Judge
{
    /// <summary>Anything but a value inside the domain, or a refusal outside it.</summary>
    private static readonly Objection NoAnswer = new((attempt, words) =>
        words[attempt.OutsideDomain ? "judge.not-refused" : "judge.refused", attempt.Question.Call, Value.Shown(attempt.Answer.Text), attempt.Answer.Detail]);

    /// <summary>Calls inside the domain come first, then the task's own order.</summary>
    public static IEnumerable<T> SmallestFirst<T>(IEnumerable<T> items, LabTask task, Func<T, (Question Question, string Expected)> of) =>
        items.OrderBy(item => of(item).Expected == Value.Refusal)
            .ThenBy(item => task.Size(of(item).Question).ToArray(), Comparer<BigInteger[]>.Create((left, right) => left.AsSpan().SequenceCompareTo(right)));

    /// <summary>The failure that a check's report shows.</summary>
    internal static Attempt Shown(IReadOnlyList<Attempt> wrong) => wrong.FirstOrDefault(attempt => attempt.Objection!.Foremost) ?? wrong[0];

    internal static List<Attempt> Mark(LabTask task, string check, List<(Question Question, string Answer)> asked, IReadOnlyList<Answer> answers)
    {
        var attempts = new List<Attempt>(asked.Count);
        foreach ((Question question, string expected) in asked)
        {
            var attempt = new Attempt(check, question, expected, attempts.Count < answers.Count ? answers[attempts.Count] : Answer.Unasked);
            attempt.Objection = (attempt.Answer.Kind, attempt.OutsideDomain) switch
            {
                (AnswerKind.Unasked, _) or (AnswerKind.Refusal, true) => null,
                (AnswerKind.Value, false) => task.Judge(attempt, attempts),
                _ => NoAnswer,
            };
            attempts.Add(attempt);
        }

        return attempts.TrueForAll(attempt => attempt.Right) || attempts.Exists(attempt => attempt.Objection is not null)
            ? attempts
            : throw new GraderFaultException($"Some questions of {task.Id}/{check} were never asked.");
    }
}
