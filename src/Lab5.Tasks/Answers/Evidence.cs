using Lab5.Grading.Running;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Judging;

/// <summary>What one task's code answered, or a part of that.</summary>
public sealed class Evidence
{
    private Dictionary<Question, Answer>? answers;

    /// <param name="attempts">Check by check, and in each the smallest first.</param>
    public Evidence(IReadOnlyList<Attempt> attempts, Evidence? whole = null)
    {
        Attempts = attempts;
        Wrong = [.. attempts.Where(attempt => attempt.Objection is not null)];
        Whole = whole ?? this;
    }

    public IReadOnlyList<Attempt> Attempts { get; }

    public IReadOnlyList<Attempt> Wrong { get; }

    /// <summary>The whole task's evidence.</summary>
    public Evidence Whole { get; }

    /// <summary>True if every call came to an end, with a value or a refusal.</summary>
    public bool Complete => Attempts.All(attempt => attempt.Answer.IsFinished);

    internal IReadOnlyDictionary<Question, Answer> FollowUps { get; set; } = new Dictionary<Question, Answer>();

    public Evidence Where(Func<Attempt, bool> holds) => new([.. Attempts.Where(holds)], Whole);

    /// <summary>The answer to any question of the task, follow-ups included.</summary>
    public Answer AnswerTo(Question question)
    {
        if (Whole.FollowUps.TryGetValue(question, out Answer? followUp))
        {
            return followUp;
        }

        Whole.answers ??= Whole.Attempts
            .Where(attempt => attempt.Answer.Kind != AnswerKind.Unasked)
            .DistinctBy(attempt => attempt.Question)
            .ToDictionary(attempt => attempt.Question, attempt => attempt.Answer);
        return Whole.answers.GetValueOrDefault(question, Answer.Unasked);
    }
}
