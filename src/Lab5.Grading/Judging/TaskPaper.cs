using Lab5.Compiler;
using Lab5.Grading.Exams;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Judging;

/// <summary>One task of an exam under a rubric: it asks the questions and marks the answers.</summary>
internal sealed class TaskPaper
{
    /// <summary>A power built from additions alone is right, and takes a second at 1024 bits.</summary>
    private const int HeavyFactor = 6;

    private readonly RubricTask counted;
    private readonly ExamTask exam;
    private readonly Limits limits;
    private readonly Lazy<Section[]> sections;

    /// <exception cref="InputException">The exam lacks a check that the rubric counts.</exception>
    public TaskPaper(RubricTask counted, ExamTask exam, Limits limits)
    {
        (this.counted, this.exam, this.limits) = (counted, exam, limits);
        if (Counted.FirstOrDefault(check => !exam.Checks.Any(held => held.Id == check.Id)) is { } missing)
        {
            throw new InputException($"The exam has no check '{missing.Id}' in the task '{Task.Id}'. Make a new one with 'lab5 exam', or give that check 0 points.");
        }

        sections = new(() =>
        [
            .. from check in Task.Checks
               join held in exam.Checks on check.Id equals held.Id
               let asked = QuestionRuns.Unpack(held.Questions)
               select new Section(check, asked, Batch.Split(asked.ConvertAll(item => item.Question), Task.Loan, question => SecondsFor(check, question))),
        ]);
    }

    public LabTask Task => counted.Task;

    private IEnumerable<Check> Counted => Task.Checks.Where(check => counted.Points[check.Id] > 0);

    /// <summary>Unpacks the questions ahead of need.</summary>
    public void Prepare() => _ = sections.Value;

    public Evidence Ask(Func<Batch, IReadOnlyList<Answer>> ask)
    {
        var attempts = new List<Attempt>(sections.Value.Sum(section => section.Asked.Count));
        foreach (Section section in sections.Value)
        {
            var answers = new List<Answer>(section.Asked.Count);
            foreach (Batch batch in section.Batches.TakeWhile(_ => answers is [] or [.., { Kind: AnswerKind.Value or AnswerKind.Refusal }]))
            {
                answers.AddRange(ask(batch));
            }

            attempts.AddRange(Judge.Mark(Task, section.Check.Id, section.Asked, answers));
        }

        var evidence = new Evidence(attempts);
        if (evidence.Wrong.Count > 0 && Task.FollowUps(evidence).Distinct().ToList() is { Count: > 0 } followUps)
        {
            evidence.FollowUps = followUps.Zip(ask(new Batch(followUps, Task.Loan, limits.SecondsPerCall))).ToDictionary();
        }

        return evidence;
    }

    /// <param name="earlier">The evidence of the tasks before this one.</param>
    public TaskReport Mark(Evidence evidence, TaskClass answering, IReadOnlyDictionary<string, Evidence> earlier, Failures failures, Words words)
    {
        string file = answering.File is { } own ? PlainText.OneLine(own) : $"Solution/{Task.FileName}";
        var shown = evidence.Wrong.Where(attempt => counted.Points[attempt.Check] > 0).GroupBy(attempt => attempt.Check)
            .ToDictionary(wrong => wrong.Key, wrong => Judge.Shown([.. wrong]));
        CheckReport[] checks =
        [
            .. from check in Counted
               let points = counted.Points[check.Id]
               let lost = new CheckReport(check.Id, Task.Title(check, words), Status.Failed, 0, points, "")
               select answering.Token == 0 ? failures.Unasked(lost, Task, answering.Obstacle)
                   : shown.TryGetValue(check.Id, out Attempt? failure) ? failures.Describe(lost, Task, SecondsFor(check, failure.Question), file, failure)
                   : lost with { Status = Status.Passed, Score = points },
        ];

        var diagnoses = new List<Diagnosis>();
        string? advice = null;
        foreach ((Part part, Evidence seen) in Diagnoser.FailingParts(Task, evidence).Where(failing => failing.Evidence.Wrong.Any(attempt => shown.ContainsKey(attempt.Check))))
        {
            if (part.Inherits?.Invoke(seen, earlier) == true)
            {
                advice = words[$"{Task.Id}.mend-first"];
            }
            else if (Diagnoser.Name(part, seen, exam.Mistakes) is { } mistake && !diagnoses.Exists(named => named.Id == mistake.Id))
            {
                Attempt best = Judge.SmallestFirst(shown.Values.Where(part.Holds), Task, attempt => (attempt.Question, attempt.Expected)).FirstOrDefault()
                    ?? seen.Wrong.First(attempt => shown.ContainsKey(attempt.Check));
                diagnoses.Add(new Diagnosis(mistake.Id, mistake.Messages.GetValueOrDefault(words.Language) ?? mistake.Messages[Words.English], best.Check));
            }
        }

        Status status = checks.Select(check => check.Status).Distinct().ToList() is [var all and (Status.Passed or Status.NotStarted)] ? all : Status.Failed;
        return new TaskReport(
            Task.Id, Task.Title(words), status, checks.Sum(check => check.Score), checks.Sum(check => check.MaxScore), file, diagnoses, checks, advice,
            status == Status.Failed ? Task.Picture(evidence, words) : null);
    }

    private double SecondsFor(Check check, Question question) => limits.SecondsPerCall * check.TimeFactor * (Task.IsHeavy(question) ? HeavyFactor : 1);

    private sealed record Section(Check Check, List<(Question Question, string Answer)> Asked, List<Batch> Batches);
}
