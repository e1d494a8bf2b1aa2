using System.Numerics;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Judging;

/// <summary>Holds the answers against the exam. It sits outside the worker, which sees no expected answer.</summary>
public static class Judge
{
    /// <summary>Anything but a value inside the domain, or a refusal outside it.</summary>
    private static readonly Objection NoAnswer = new((attempt, words) =>
    {
        string key = attempt.OutsideDomain ? "judge.not-refused" : "judge.refused";
        return words[key, attempt.Question.Call, Value.Shown(attempt.Answer.Text), attempt.Answer.Detail];
    });

    private static readonly Comparer<BigInteger[]> BySize =
        Comparer<BigInteger[]>.Create((left, right) => left.AsSpan().SequenceCompareTo(right));

    /// <summary>Calls inside the domain come first, then the task's own order.</summary>
    public static IEnumerable<T> SmallestFirst<T>(
        IEnumerable<T> items, LabTask task, Func<T, (Question Question, string Expected)> of) => items
        .OrderBy(item => of(item).Expected == Value.Refusal)
        .ThenBy(item => task.Size(of(item).Question).ToArray(), BySize);

    /// <summary>The failure that a check's report shows.</summary>
    internal static Attempt Shown(IReadOnlyList<Attempt> wrong) =>
        wrong.FirstOrDefault(attempt => attempt.Objection!.Foremost) ?? wrong[0];

    /// <param name="answers">As far as the questions were answered.</param>
    internal static List<Attempt> Mark(
        LabTask task, Check check, List<(Question Question, string Answer)> asked, IReadOnlyList<Answer> answers)
    {
        var attempts = new List<Attempt>(asked.Count);
        Purpose purpose = check.Purpose;
        foreach ((Question question, string expected) in asked)
        {
            Answer answer = attempts.Count < answers.Count ? answers[attempts.Count] : Answer.Unasked;
            var attempt = new Attempt(check.Id, question, expected, answer) { Purpose = purpose };
            attempt.Objection = (answer.Kind, attempt.OutsideDomain) switch
            {
                (AnswerKind.Unasked, _) or (AnswerKind.Refusal, true) => null,
                (AnswerKind.Value, false) => task.Judge(attempt, attempts),
                _ => NoAnswer,
            };
            attempts.Add(attempt);
        }

        bool passed = attempts.TrueForAll(attempt => attempt.Right);
        bool failed = attempts.Exists(attempt => attempt.Objection is not null);
        return passed || failed
            ? attempts
            : throw new GraderFaultException($"Some questions of {task.Id}/{check.Id} were never asked.");
    }
}
