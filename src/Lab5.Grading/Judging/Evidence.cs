using Lab5.Grading.Language;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Judging;

/// <summary>A question, the reference's answer and the student's.</summary>
public sealed class Attempt(string check, Question question, string expected, Answer answer)
{
    public string Check => check;

    public Question Question => question;

    public string Expected => expected;

    public Answer Answer => answer;

    /// <summary>What is wrong with the answer. A question that was never reached has no objection and is not right either.</summary>
    public Objection? Objection { get; internal set; }

    public bool Right => Objection is null && answer.Kind != AnswerKind.Unasked;

    public bool OutsideDomain => expected == Value.Refusal;
}

/// <summary>Why an answer is wrong. It is put into words only if it is the one that the report shows.</summary>
/// <param name="Message">One sentence that names the call.</param>
public sealed record Objection(Func<Attempt, Words, string> Message)
{
    public static Objection WrongAnswer { get; } =
        new((attempt, words) => words["judge.wrong", attempt.Question.Call, Value.Shown(attempt.Answer.Text), Value.Shown(attempt.Expected)]);

    /// <summary>Stands in for the reference's answer, where that is only one of many or is not the point.</summary>
    public Func<Words, string>? Expected { get; init; }

    public Func<Words, string>? Actual { get; init; }

    /// <summary>Shown before smaller failures, because those may come and go with the student's own randomness.</summary>
    public bool Foremost { get; init; }
}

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
    public bool Complete => Attempts.All(attempt => attempt.Answer.Kind is AnswerKind.Value or AnswerKind.Refusal);

    internal IReadOnlyDictionary<Question, Answer> FollowUps { get; set; } = new Dictionary<Question, Answer>();

    public Evidence Where(Func<Attempt, bool> holds) => new([.. Attempts.Where(holds)], Whole);

    /// <summary>The answer to any question of the task, follow-ups included.</summary>
    public Answer AnswerTo(Question question)
    {
        if (Whole.FollowUps.TryGetValue(question, out Answer? followUp))
        {
            return followUp;
        }

        Whole.answers ??= Whole.Attempts.Where(attempt => attempt.Answer.Kind != AnswerKind.Unasked)
            .DistinctBy(attempt => attempt.Question).ToDictionary(attempt => attempt.Question, attempt => attempt.Answer);
        return Whole.answers.GetValueOrDefault(question, Answer.Unasked);
    }
}
