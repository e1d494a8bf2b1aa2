using Lab5.Grading.Exams;
using Lab5.Grading.Judging;
using Lab5.Grading.Reports;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Search;

/// <summary>
/// Names the mistakes that hide each other. With every fault but one mended, the answers are those of that one
/// fault, and can be recognised as any others.
/// </summary>
internal sealed class FurtherNames(TaskGrader grader, TrialRunner runner, TaskMarking marked)
{
    /// <summary>How many times the usual steps a call may take.</summary>
    private const int Patience = 20;

    /// <param name="checkOf">Gives the check that shows best what an edit mends.</param>
    /// <returns>The names that the report has already, and then the further ones.</returns>
    public Diagnosis[] Find(EditedVersion mended, Func<int, string?> checkOf)
    {
        List<Diagnosis> names = [.. marked.Report.Diagnoses];
        if (mended.Edits.Length == 0 || marked.Report.Advice is not null)
        {
            return [.. names];
        }

        runner.OpenReserve();
        foreach (int edit in mended.Edits)
        {
            names.AddRange(checkOf(edit) is { } check ? NamesOf(edit, mended, check) : []);
        }

        if (mended.Failures > 0 && AnswersUnder(mended.Edits) is { } rest)
        {
            names.AddRange(
                from found in Named(rest, proof: null)
                let check = FirstCounted(found.Seen)
                where check is not null && !NeverGotTo(found.Seen.Wrong[0])
                select grader.DiagnosisOf(found.Mistake, check));
        }

        return [.. names.DistinctBy(diagnosis => diagnosis.Id)];
    }

    private IEnumerable<Diagnosis> NamesOf(int edit, EditedVersion mended, string check)
    {
        Edit mend = runner.Edits[edit];
        if (ProvedBy(mend) is { } proved)
        {
            return [grader.DiagnosisOf(proved, check)];
        }

        // Two edits of one line may mend a single fault in a roundabout way. With one of them, the code would have a
        // fault that the student never made.
        int[] others = [.. mended.Edits.Where(other => runner.Edits[other].Place != mend.Place)];
        Evidence? alone = others.Length == 0 ? marked.Evidence : AnswersUnder(others);
        return from found in alone is null ? [] : Named(alone, mend.Kind)
               where !found.Seen.Wrong.Any(attempt => StillFails(attempt, mended))
               select grader.DiagnosisOf(found.Mistake, check);
    }

    /// <summary>An edit may give only the last word of an id. The task's own of that name comes first.</summary>
    private KnownMistake? ProvedBy(Edit mend) => grader.Mistakes
        .Where(known => known.Id == mend.Mistake || known.Id.Split('/')[^1] == mend.Mistake)
        .MinBy(known => known.Id.Split('/')[0] != grader.Task.Id);

    private static bool StillFails(Attempt attempt, EditedVersion mended) =>
        mended.Failing.Any(question => question.Graded.Question == attempt.Question);

    /// <summary>Any edit that skips a loop ends a hang. The answers after it then say nothing of the student.</summary>
    private bool NeverGotTo(Attempt wrong) => !marked.Evidence.AnswerTo(wrong.Question).IsFinished
        && marked.Evidence.Attempts.Any(one => one.Check == wrong.Check && Traces.RanAway(one.Answer));

    private string? FirstCounted(Evidence seen) => seen.Wrong.Select(attempt => attempt.Check)
        .FirstOrDefault(check => marked.Report.Checks.Any(one => one.Id == check && one.Status != Status.Passed));

    /// <summary>A part in which a trial ran out of steps is not named: the real limit is far longer.</summary>
    private IEnumerable<(KnownMistake Mistake, Evidence Seen)> Named(Evidence evidence, EditKind? proof) =>
        from failing in Diagnoser.FailingParts(grader.Task, evidence)
        where evidence == marked.Evidence || !failing.Evidence.Wrong.Any(one => one.Answer.Kind == AnswerKind.Timeout)
        let mistake = Diagnoser.Name(failing.Part, failing.Evidence, grader.Mistakes, proof)
        where mistake is not null
        select (mistake, failing.Evidence);

    /// <returns>The answers to the whole task, or null if the budget does not last.</returns>
    private Evidence? AnswersUnder(int[] edits)
    {
        Evidence evidence = grader.Questions.Ask(batch => Ask(edits, batch));
        return runner.IsSpent ? null : evidence;
    }

    /// <summary>The answers end at the first accident. Growing pieces spare most calls after it.</summary>
    private List<Answer> Ask(int[] edits, Batch batch)
    {
        var answers = new List<Answer>(batch.Count);
        for (int piece = 8; answers.Count < batch.Count; piece *= 4)
        {
            List<Trial> trials = [.. batch.Questions.Skip(answers.Count).Take(piece).Select(TrialOf)];
            List<TrialResult> results = runner.Run(trials);
            answers.AddRange(results.Select(result => result.Answer).TakeWhile(answer => answer.IsFinished));
            if (results.Count < trials.Count || !results.TrueForAll(result => result.Answer.IsFinished))
            {
                Answer? accident = results.Find(result => !result.Answer.IsFinished)?.Answer;
                return [.. answers, accident ?? new Answer(AnswerKind.Timeout)];
            }
        }

        return answers;

        Trial TrialOf(Question question) =>
            new(edits, question, Patience * SearchQuestion.UsualSteps(question), Recording.Nothing);
    }
}
