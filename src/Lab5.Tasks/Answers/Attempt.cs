using Lab5.Grading.Language;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Judging;

/// <summary>A question, the reference's answer and the student's.</summary>
public sealed class Attempt(string check, Question question, string expected, Answer answer)
{
    private readonly Purpose? purpose;

    public string Check => check;

    /// <summary>What the question's check is for.</summary>
    public Purpose Purpose
    {
        get => purpose ?? UsualChecks.PurposeOf(check);
        internal init => purpose = value;
    }

    public Question Question => question;

    public string Expected => expected;

    public Answer Answer => answer;

    /// <summary>What is wrong with the answer. A question that was never reached has none, and is not right.</summary>
    public Objection? Objection { get; internal set; }

    public bool Right => Objection is null && answer.Kind != AnswerKind.Unasked;

    public bool OutsideDomain => expected == Value.Refusal;

    /// <summary>The index at which a list or a text first differs from the expected one, or else 0.</summary>
    public int FirstDifference => Difference.Between(expected, answer.Text)?.Index ?? 0;
}

/// <summary>Why an answer is wrong. It is put into words only if it is the one that the report shows.</summary>
/// <param name="Message">One sentence that names the call.</param>
public sealed record Objection(Func<Attempt, Words, string> Message)
{
    public static Objection WrongAnswer { get; } = new(DescribeWrongAnswer);

    /// <summary>Stands in for the reference's answer, where that is only one of many or is not the point.</summary>
    public Func<Words, string>? Expected { get; init; }

    public Func<Words, string>? Actual { get; init; }

    /// <summary>Shown before smaller failures, which may come and go with the student's own randomness.</summary>
    public bool Foremost { get; init; }

    /// <summary>The objection is dropped if a wrong attempt fits this, so that one mistake costs one check.</summary>
    public Func<Attempt, bool>? YieldsTo { get; init; }

    private static string DescribeWrongAnswer(Attempt attempt, Words words)
    {
        (string expected, string actual) = (attempt.Expected, attempt.Answer.Text);
        string wrong = words["judge.wrong", attempt.Question.Call, Value.Shown(actual), Value.Shown(expected)];
        return Difference.Between(expected, actual) is { IsHardToSee: true } difference
            ? $"{wrong} {difference.Describe(words)}"
            : wrong;
    }
}
