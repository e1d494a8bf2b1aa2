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
        DrawnQuestions[] questions = [.. task.Checks.Select(check => Draw(check, $"{seed}/{task.Id}/{check.Id}"))];
        IReadOnlyList<IReadOnlyList<Answer>> answers =
            room.Ask(reference.Solution, task, questions.Select(drawn => drawn.All));
        return new ExamTask(task.Id, [.. task.Checks.Select((check, i) => MakeCheck(task, check, questions[i], answers[i]))], []);
    }

    /// <summary>Each list has dice of its own, so that a change to one leaves the others' questions alone.</summary>
    private static DrawnQuestions Draw(Check check, string seed)
    {
        Question[] first = [.. check.Questions(new Dice(seed)).Distinct()];
        IEnumerable<Question> inBands = check.InEveryBand?.Invoke(new Dice($"{seed}/bands")) ?? [];
        return new DrawnQuestions([.. first.Union(inBands)], FirstInBands: first.Length);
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

    private static ExamCheck MakeCheck(LabTask task, Check check, DrawnQuestions questions, IReadOnlyList<Answer> answers)
    {
        if (answers[^1] is { Kind: not (AnswerKind.Value or AnswerKind.Refusal) } accident)
        {
            throw new InputException($"The reference fails on {task.Id} {questions.All[answers.Count - 1].Call}: {accident.Kind} {accident.Detail}");
        }

        if (answers.DistinctBy(answer => answer.Text).Count() < 2)
        {
            throw new InputException($"The reference gives one answer to all of {task.Id}/{check.Id}, so a constant would pass it.");
        }

        (Question, string)[] answered = [.. questions.All.Zip(answers.Select(answer => answer.Text))];
        (Question, string)[] ordered =
        [
            .. Judge.SmallestFirst(answered[..questions.FirstInBands], task, item => item),
            .. Judge.SmallestFirst(answered[questions.FirstInBands..], task, item => item),
        ];
        return new ExamCheck(check.Id, [.. QuestionRuns.Pack(ordered)]);
    }

    private static string Fingerprint(Grader grader, Specimen specimen)
    {
        TaskMarking marked = grader.Mark(specimen.Submission).Tasks[0];
        return Diagnoser.Fingerprint(marked.Task, marked.Evidence)
            ?? throw new InputException($"The specimen {specimen.Submission.Name} has no fingerprint in {marked.Task.Id}: "
                + (marked.Report.Checks.FirstOrDefault(check => check.Message.Length > 0)?.Message ?? "it passes every check, so it is no mistake."));
    }

    private sealed record DrawnQuestions(Question[] All, int FirstInBands);
}
