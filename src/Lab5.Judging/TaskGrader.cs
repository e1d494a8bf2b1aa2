using Lab5.Grading.Exams;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Judging;

/// <summary>Grades one task of an exam under a rubric, for any number of submissions.</summary>
internal sealed class TaskGrader
{
    private readonly RubricTask counted;
    private readonly ExamTask exam;
    private readonly Words words;

    /// <exception cref="InputException">The exam lacks a check that the rubric counts.</exception>
    public TaskGrader(RubricTask counted, ExamTask exam, Limits limits, Words words)
    {
        (this.counted, this.exam, this.words) = (counted, exam, words);
        if (CountedChecks.FirstOrDefault(check => !exam.Checks.Any(held => held.Id == check.Id)) is { } missing)
        {
            throw new InputException(
                $"The exam has no check '{missing.Id}' in the task '{Task.Id}'. "
                + "Make a new one with 'lab5 exam', or give that check 0 points.");
        }

        Questions = new TaskQuestions(Task, exam, limits);
    }

    public LabTask Task => counted.Task;

    public TaskQuestions Questions { get; }

    public Words Words => words;

    public IReadOnlyList<KnownMistake> Mistakes => exam.Mistakes;

    private IEnumerable<Check> CountedChecks => Task.Checks.Where(check => counted.Points[check.Id] > 0);

    /// <param name="earlier">The evidence of the tasks before this one.</param>
    public TaskMarking Grade(
        IProgram program, IReadOnlyDictionary<string, Evidence> earlier, Failures failures, KnownAnswers? known)
    {
        TaskCode code = program.CodeOf(Task);
        Evidence evidence = code.CanBeAsked ? known?.Of(Task, program, Ask) ?? Ask() : new Evidence([]);
        string file = PlainText.OneLine(code.File ?? words.Wording?.StubPath ?? $"Solution/{Task.FileName}");
        failures = failures.In(words);
        Dictionary<string, Attempt> shown = ShownFailures(evidence);
        CheckReport[] checks = [.. CountedChecks.Select(ReportOn)];
        (List<Diagnosis> diagnoses, string? advice) = Diagnose(evidence, earlier, shown);

        Status status = StatusOf(checks);
        var report = new TaskReport(
            Task.Id,
            Task.Title(words),
            status,
            checks.Sum(check => check.Score),
            checks.Sum(check => check.MaxScore),
            file,
            diagnoses,
            checks,
            status == Status.NotStarted ? failures.HowToFit(Task, code) : advice,
            status == Status.Failed ? Task.Picture(evidence, words) : null);
        return new TaskMarking(Task, report, evidence, code.Name);

        Evidence Ask() => Questions.Ask(batch => program.Ask(Task, batch));

        CheckReport ReportOn(Check check)
        {
            CheckReport lost = Lost(check);
            if (!code.CanBeAsked)
            {
                return failures.Unasked(lost, Task, code.Obstacle);
            }

            return shown.TryGetValue(check.Id, out Attempt? failure)
                ? failures.Describe(lost, Task, Questions.SecondsFor(check, failure.Question), file, failure)
                : lost with { Status = Status.Passed, Score = lost.MaxScore };
        }
    }

    private static Status StatusOf(CheckReport[] checks) =>
        checks.Select(check => check.Status).Distinct().ToList() switch
        {
            [Status.Passed] => Status.Passed,
            [Status.NotStarted] => Status.NotStarted,
            _ => Status.Failed,
        };

    private CheckReport Lost(Check check) =>
        new(check.Id, Task.Title(check, words), Status.Failed, Score: 0, counted.Points[check.Id], Message: "")
        {
            StatedPurpose = check.Purpose == UsualChecks.PurposeOf(check.Id) ? null : check.Purpose,
        };

    /// <summary>For each failed check that carries points, the attempt that the report shows.</summary>
    public Dictionary<string, Attempt> ShownFailures(Evidence evidence) => evidence.Wrong
        .Where(attempt => counted.Points[attempt.Check] > 0)
        .GroupBy(attempt => attempt.Check)
        .ToDictionary(wrong => wrong.Key, wrong => Judge.Shown([.. wrong]));

    public Diagnosis DiagnosisOf(KnownMistake mistake, string check) =>
        new(mistake.Id, words.OneOf(mistake.Messages), check);

    private (List<Diagnosis> Diagnoses, string? Advice) Diagnose(
        Evidence evidence, IReadOnlyDictionary<string, Evidence> earlier, Dictionary<string, Attempt> shown)
    {
        var diagnoses = new List<Diagnosis>();
        string? advice = null;
        foreach ((Part part, Evidence seen) in Diagnoser.FailingParts(Task, evidence))
        {
            if (seen.Wrong.FirstOrDefault(attempt => shown.ContainsKey(attempt.Check)) is not { } costly)
            {
                continue;
            }

            if (part.Inherits?.Invoke(seen, earlier) == true)
            {
                advice = words[$"{Task.Id}.mend-first"];
            }
            else if (Diagnoser.Name(part, seen, exam.Mistakes) is { } mistake)
            {
                Attempt best = Smallest(shown.Values.Where(part.Holds)) ?? costly;
                diagnoses.Add(DiagnosisOf(mistake, best.Check));
            }
        }

        return ([.. diagnoses.DistinctBy(diagnosis => diagnosis.Id)], advice);
    }

    private Attempt? Smallest(IEnumerable<Attempt> attempts) =>
        Judge.SmallestFirst(attempts, Task, attempt => (attempt.Question, attempt.Expected)).FirstOrDefault();
}
