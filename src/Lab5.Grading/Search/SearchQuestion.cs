using Lab5.Grading.Judging;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Search;

/// <summary>A question of the exam as the search asks it.</summary>
/// <param name="graded">What came of it when the submission was graded.</param>
internal sealed class SearchQuestion(Check check, Attempt graded)
{
    /// <summary>No right solution needs many steps for a question of so few characters.</summary>
    private const int Short = 8;

    public Check Check => check;

    public Attempt Graded => graded;

    /// <summary>The most that a trial of it may take.</summary>
    public long Steps { get; set; } = UsualSteps(graded.Question);

    /// <summary>
    /// Whether running out of steps shows a fault. Otherwise the question may simply be too much for the search,
    /// which gives a call far less than the grading does.
    /// </summary>
    public bool MustFinish { get; } = Traces.RanAway(graded.Answer) || LengthOf(graded.Question) <= Short;

    /// <summary>Questions of one kind are likely to fail or pass together.</summary>
    public (string Check, string Method, string Expected) Kind { get; } =
        (check.Id, graded.Question.Method, graded.Expected.Length <= Value.Refusal.Length ? graded.Expected : "");

    /// <summary>Enough for the usual algorithms, whose steps grow with the length of their input.</summary>
    public static long UsualSteps(Question question)
    {
        const long Most = 300_000;
        long length = LengthOf(question);
        return Math.Min(Most, 250 + (12 * length) + (length * length / 20));
    }

    public Trial Under(int[] edits, Recording records) => new(edits, graded.Question, Steps, records);

    private static int LengthOf(Question question) => question.Text.Length - question.Method.Length;
}

/// <summary>What came of a question under some edits.</summary>
/// <param name="IsRight">Null if the trial shows nothing.</param>
internal sealed record Outcome(bool? IsRight, TrialResult Result)
{
    public static Outcome Unknown { get; } = new(null, new TrialResult(Answer.Unasked, 0));

    public bool IsWrong => IsRight == false;

    /// <summary>Whether the call ran the place of this edit, so that the edit could change its answer.</summary>
    public bool Reaches(int edit) => Result.Coverage is { } bits && edit < bits.Length && bits[edit];

    public bool Reaches(int[] edits)
    {
        foreach (int edit in edits)
        {
            if (Reaches(edit))
            {
                return true;
            }
        }

        return false;
    }
}
