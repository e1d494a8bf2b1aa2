using Lab5.Grading.Exams;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Judging;

/// <summary>One task's questions from an exam, with their time limits. They are unpacked once for all work.</summary>
internal sealed class TaskQuestions
{
    /// <summary>A power built from additions alone is right, and takes a second at 1024 bits.</summary>
    private const int HeavyFactor = 6;

    private readonly LabTask task;
    private readonly Limits limits;
    private readonly Lazy<CheckQuestions[]> checks;

    public TaskQuestions(LabTask task, ExamTask exam, Limits limits)
    {
        (this.task, this.limits) = (task, limits);
        checks = new(() =>
        [
            .. from check in task.Checks
               join held in exam.Checks on check.Id equals held.Id
               select Unpack(check, held),
        ]);
    }

    public IReadOnlyList<CheckQuestions> Checks => checks.Value;

    /// <summary>Unpacks the questions ahead of need.</summary>
    public void Prepare() => _ = checks.Value;

    /// <summary>The CPU time that one call may take.</summary>
    public double SecondsFor(Check check, Question question) =>
        limits.SecondsPerCall * check.TimeFactor * (task.IsHeavy(question) ? HeavyFactor : 1);

    /// <summary>Asks and judges every check. After a failure it asks the task's follow-up questions too.</summary>
    public Evidence Ask(Func<Batch, IReadOnlyList<Answer>> ask)
    {
        var attempts = new List<Attempt>(Checks.Sum(check => check.Asked.Count));
        foreach (CheckQuestions check in Checks)
        {
            attempts.AddRange(Ask(check, ask));
        }

        DropSecondCharges(attempts);
        var evidence = new Evidence(attempts);
        List<Question> followUps = evidence.Wrong.Count == 0 ? [] : [.. task.FollowUps(evidence).Distinct()];
        if (followUps.Count > 0)
        {
            IReadOnlyList<Answer> answers = ask(new Batch(followUps, task, limits.SecondsPerCall));
            evidence.FollowUps = followUps.Zip(answers).ToDictionary();
        }

        return evidence;
    }

    /// <summary>Asks and judges one check, which ends at its first accident.</summary>
    public List<Attempt> Ask(CheckQuestions check, Func<Batch, IReadOnlyList<Answer>> ask)
    {
        var answers = new List<Answer>(check.Asked.Count);
        foreach (Batch batch in check.Batches)
        {
            answers.AddRange(ask(batch));
            if (answers is [.., { IsFinished: false }])
            {
                break;
            }
        }

        // The questions in every band were asked last, whatever their size.
        List<Attempt> attempts = Judge.Mark(task, check.Check, check.Asked, answers);
        bool reorder = check.Check.InEveryBand is not null && attempts.Exists(attempt => attempt.Objection is not null);
        return reorder ? [.. check.SmallestFirst.Value.Select(place => attempts[place])] : attempts;
    }

    private static void DropSecondCharges(List<Attempt> attempts)
    {
        List<Attempt> wrong = attempts.FindAll(attempt => attempt.Objection is not null);
        List<Attempt> firm = wrong.FindAll(attempt => attempt.Objection!.YieldsTo is null);
        foreach (Attempt attempt in wrong)
        {
            if (attempt.Objection!.YieldsTo is { } other && firm.Any(other))
            {
                attempt.Objection = null;
            }
        }
    }

    private CheckQuestions Unpack(Check check, ExamCheck held)
    {
        List<(Question Question, string Answer)> asked = QuestionRuns.Unpack(held.Questions);
        List<Question> questions = asked.ConvertAll(item => item.Question);
        List<Batch> batches = Batch.Split(questions, task, question => SecondsFor(check, question));
        IEnumerable<int> places = Enumerable.Range(0, asked.Count);
        var smallestFirst = new Lazy<int[]>(() => [.. Judge.SmallestFirst(places, task, place => asked[place])]);
        return new CheckQuestions(check, asked, batches, smallestFirst);
    }
}

/// <param name="Asked">Each question with the reference's answer, in the order of asking.</param>
/// <param name="SmallestFirst">The places in that list, by the size of their questions.</param>
internal sealed record CheckQuestions(
    Check Check, List<(Question Question, string Answer)> Asked, List<Batch> Batches, Lazy<int[]> SmallestFirst);
