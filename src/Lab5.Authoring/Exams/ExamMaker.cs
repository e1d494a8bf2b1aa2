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
    /// <exception cref="InputException">The reference fails a question, or a specimen has no fingerprint.</exception>
    public static Exam Make(string seed, IReadOnlyList<LabTask> tasks, ReferenceFolder reference, ExamRoom room) =>
        Make(seed, tasks, reference, room, new KnownFingerprints());

    /// <summary>The questions of a task with the reference's answers, and nothing yet about mistakes.</summary>
    public static ExamTask AskReference(string seed, LabTask task, ReferenceFolder reference, ExamRoom room)
    {
        DrawnCheck[] drawn = [.. task.Checks.Select(check => Draw(task, check, seed))];
        IReadOnlyList<IReadOnlyList<Answer>> answers =
            room.Ask(reference.Solution, task, drawn.Select(check => check.Questions));
        IEnumerable<ExamCheck> checks = drawn.Select((check, i) => MakeCheck(task, check, answers[i], reference));
        return new ExamTask(task.Id, [.. checks], []);
    }

    /// <param name="seen">Its specimens are not graded again.</param>
    internal static Exam Make(
        string seed, IReadOnlyList<LabTask> tasks, ReferenceFolder reference, ExamRoom room, KnownFingerprints seen) =>
        ExamFile.Seal(seed, Crew.Map(tasks, task => MakeTask(seed, task, reference, room, seen)));

    private static DrawnCheck Draw(LabTask task, Check check, string seed)
    {
        Question[] first = [.. check.Questions(task.DiceFor(check, seed)).Distinct()];
        IEnumerable<Question> inBands = check.InEveryBand?.Invoke(new Dice($"{seed}/{task.Id}/{check.Id}/bands")) ?? [];
        Question[] all = [.. first.Union(inBands)];
        QuestionRules.Enforce(task, check, all);
        return new DrawnCheck(check, all, FirstInBands: first.Length);
    }

    private static ExamTask MakeTask(
        string seed, LabTask task, ReferenceFolder reference, ExamRoom room, KnownFingerprints seen)
    {
        ExamTask asked = AskReference(seed, task, reference, room);

        // The room is the caller's to dispose of.
        Rubric rubric = Rubric.Of([task]) with { Hints = Hints.Example };
        var grader = new Grader(ExamFile.Seal(seed, [asked]), rubric, Words.In(Words.English), room);
        IEnumerable<KnownMistake> known =
            from mistake in reference.Mistakes
            where mistake.Tasks.Contains(task)
            let specimens = mistake.Specimens.Where(one => one.Fingerprinted && one.Tasks.Contains(task))
            let prints = specimens.Select(one => seen.Of(one, task) ?? Fingerprint(grader, one, reference.Syllabus))
            select new KnownMistake(mistake.Id, [.. prints.Distinct()], mistake.Messages, mistake.Sign);
        return asked with { Mistakes = [.. known] };
    }

    private static ExamCheck MakeCheck(
        LabTask task, DrawnCheck drawn, IReadOnlyList<Answer> answers, ReferenceFolder reference)
    {
        if (!answers[^1].IsFinished)
        {
            throw FailureOf(reference, task, drawn.Questions[answers.Count - 1], answers[^1]);
        }

        if (answers.DistinctBy(answer => answer.Text).Count() < 2)
        {
            string problem = $"The reference gives one answer to all of {task.Id}/{drawn.Check.Id}";
            throw TaskSource.Error(task, drawn.Check, $"{problem}, so a constant would pass it.");
        }

        (Question, string)[] answered = [.. drawn.Questions.Zip(answers.Select(answer => answer.Text))];
        (Question, string)[] ordered =
        [
            .. Judge.SmallestFirst(answered[..drawn.FirstInBands], task, item => item),
            .. Judge.SmallestFirst(answered[drawn.FirstInBands..], task, item => item),
        ];
        return new ExamCheck(drawn.Check.Id, [.. QuestionRuns.Pack(ordered)]);
    }

    private static InputException FailureOf(ReferenceFolder reference, LabTask task, Question question, Answer accident)
    {
        string place = $"{reference.Solution.Name}/{accident.Place?.ToString() ?? task.FileName}";
        string cause = accident.Kind switch
        {
            AnswerKind.Barrier => "it uses something that students may not",
            AnswerKind.Exception or AnswerKind.NotStarted => accident.Detail,
            _ => accident.Kind.ToString(),
        };
        return new InputException($"{place}: The reference fails on {task.Id} {question.Call}: {cause}");
    }

    private static string Fingerprint(Grader grader, Specimen specimen, Syllabus syllabus)
    {
        LabTask task = grader.Rubric.Tasks[0].Task;
        TaskMarking marked = grader.Mark(FileUses.NeededBy([task], specimen.Submission, syllabus)).Tasks[0];
        if (Diagnoser.Fingerprint(marked.Task, marked.Evidence) is { } print)
        {
            return print;
        }

        string? failure = marked.Report.Checks.FirstOrDefault(check => check.Message.Length > 0)?.Message;
        throw new InputException(
            $"{specimen.Place}: The specimen {specimen.Submission.Name} has no fingerprint in {marked.Task.Id}: "
            + (failure ?? "it passes every check, so it is no mistake."));
    }

    /// <param name="FirstInBands">Where the questions of <see cref="Check.InEveryBand"/> begin.</param>
    private sealed record DrawnCheck(Check Check, Question[] Questions, int FirstInBands);
}
