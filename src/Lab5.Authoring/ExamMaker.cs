using Lab5.Grading;
using Lab5.Grading.Exams;
using Lab5.Grading.Judging;
using Lab5.Grading.Language;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;

namespace Lab5.Authoring;

/// <summary>Makes an exam from a seed. The reference and the mistakes take the same route as any submission.</summary>
public static class ExamMaker
{
    /// <exception cref="InputException">The reference fails on a question, or a specimen has no fingerprint.</exception>
    public static Exam Make(string seed, IReadOnlyList<LabTask> tasks, ReferenceFolder reference, ExamRoom room) =>
        ExamFile.Seal(seed, Crew.Map(tasks, task => MakeTask(seed, task, reference, room)));

    /// <summary>The questions of a task with the reference's answers, and nothing yet about mistakes.</summary>
    public static ExamTask AskReference(string seed, LabTask task, ReferenceFolder reference, ExamRoom room)
    {
        // Each check has dice of its own, so that a change to one leaves the others' questions alone.
        Question[][] questions = [.. task.Checks.Select(check => check.Questions(new Dice($"{seed}/{task.Id}/{check.Id}")).Distinct().ToArray())];
        IReadOnlyList<IReadOnlyList<Answer>> answers = room.Ask(reference.Solution, task, questions);
        return new ExamTask(task.Id, [.. task.Checks.Select((check, i) => MakeCheck(task, check, questions[i], answers[i]))], []);
    }

    private static ExamTask MakeTask(string seed, LabTask task, ReferenceFolder reference, ExamRoom room)
    {
        ExamTask asked = AskReference(seed, task, reference, room);

        // The room is the caller's to dispose of.
        var grader = new Grader(ExamFile.Seal(seed, [asked]), Rubric.Of([task]), Words.In(Words.English), room);
        return asked with
        {
            Mistakes =
            [
                .. from mistake in reference.Mistakes
                   where mistake.Tasks.Contains(task)
                   let prints = mistake.Specimens.Where(specimen => specimen.Fingerprinted && specimen.Tasks.Contains(task)).Select(specimen => Fingerprint(grader, specimen))
                   select new KnownMistake(mistake.Id, [.. prints.Distinct()], mistake.Messages, mistake.Sign),
            ],
        };
    }

    private static ExamCheck MakeCheck(LabTask task, Check check, Question[] questions, IReadOnlyList<Answer> answers)
    {
        if (answers[^1] is { Kind: not (AnswerKind.Value or AnswerKind.Refusal) } accident)
        {
            throw new InputException($"The reference fails on {task.Id} {questions[answers.Count - 1].Call}: {accident.Kind} {accident.Detail}");
        }

        if (answers.DistinctBy(answer => answer.Text).Count() < 2)
        {
            throw new InputException($"The reference gives one answer to all of {task.Id}/{check.Id}, so a constant would pass it.");
        }

        return new ExamCheck(check.Id, [.. QuestionRuns.Pack([.. Judge.SmallestFirst(questions.Zip(answers, (question, answer) => (question, answer.Text)), task, item => item)])]);
    }

    private static string Fingerprint(Grader grader, Specimen specimen)
    {
        TaskMarking marked = grader.Mark(specimen.Submission).Tasks[0];
        return Diagnoser.Fingerprint(marked.Task, marked.Evidence)
            ?? throw new InputException($"The specimen {specimen.Submission.Name} has no fingerprint in {marked.Task.Id}: "
                + (marked.Report.Checks.FirstOrDefault(check => check.Message.Length > 0)?.Message ?? "it passes every check, so it is no mistake."));
    }
}
