using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Lab5.Grading;
using Lab5.Grading.Reports;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Running;
using Lab5.Grading.Submissions;
using Lab5.Grading.Tasks;

namespace Lab5.Authoring;

/// <param name="Subject">What was graded or compared.</param>
/// <param name="Result">Its score, or how it stands.</param>
/// <param name="Faults">Empty when all is as it should be.</param>
public sealed record Finding(string Subject, string Result, IReadOnlyList<string> Faults);

/// <summary>Proves a course: right solutions get full marks, the stubs none, and each mistake is caught and named where it is made.</summary>
public sealed class Audit(Grader grader, ReferenceFolder reference)
{
    /// <summary>By the tasks that they grade. Specimens of one file share one, and so unpack its questions once.</summary>
    private readonly ConcurrentDictionary<string, Grader> narrowed = new();

    public IReadOnlyList<Finding> Run(ExamRoom room)
    {
        LabTask[] tasks = [.. grader.Rubric.Tasks.Select(counted => counted.Task)];
        return
        [
            .. Crew.Map([.. Gradings(room)], grade => grade()),
            Currency.OfExam(grader.Exam, tasks, reference, room),
            .. Directory.Exists(reference.Assignments) ? new[] { Currency.OfSnapshots(grader.Exam, tasks, reference.Snapshots) } : [],
        ];
    }

    private IEnumerable<Func<Finding>> Gradings(ExamRoom room)
    {
        yield return () => Right("solution", reference.Solution);
        foreach (Submission variant in reference.Variants)
        {
            yield return () => Right($"variants/{variant.Name}", Completed(variant));
        }

        if (Directory.Exists(reference.Assignments))
        {
            yield return Stubs;
        }

        foreach (Mistake mistake in reference.Mistakes)
        {
            foreach (Specimen specimen in mistake.Specimens.Where(specimen => grader.Rubric.Tasks.Any(counted => specimen.Tasks.Contains(counted.Task))))
            {
                yield return () => Wrong(mistake, specimen, GraderOf(specimen, room));
            }
        }
    }

    private static string ScoreOf(Report report) => FormattableString.Invariant($"{report.Score}/{report.MaxScore}");

    private static string Lost(TaskReport task) => $"{task.Id} loses points: {task.Checks.First(check => check.Status != Status.Passed).Message}";

    /// <summary>A variant need not solve every task. It is lent the reference's file for each that it does not mention.</summary>
    private Submission Completed(Submission variant)
    {
        string[] solved = [.. grader.Rubric.Tasks.Select(counted => counted.Task).Where(task => variant.Files.Any(file => Implements(file, task.Contract))).Select(task => task.FileName)];
        return variant with
        {
            Files = [.. variant.Files, .. reference.Solution.Files.Where(file => !solved.Contains(Path.GetFileName(file.Path))).Select(file => file with { Path = "lent/" + file.Path })],
        };

        static bool Implements(SourceFile file, Type contract) =>
            Regex.IsMatch(file.Text, $@"\b(class|struct|record)\b[^{{;]*:[^{{;]*\b{contract.Name}\b");
    }

    private Finding Right(string subject, Submission submission)
    {
        Report report = grader.Grade(submission);
        return new(subject, ScoreOf(report), [.. report.Tasks.Where(task => task.Status != Status.Passed).Select(Lost), .. report.Problems.Select(problem => $"{problem.Location}: {problem.Message}")]);
    }

    private Finding Stubs()
    {
        Report report = grader.Grade(SubmissionReader.Read(reference.Assignments));
        return new("the stubs", ScoreOf(report), [.. report.Tasks.Where(task => task.Status != Status.NotStarted).Select(task => $"{task.Id} is {task.Status.Id()}, where it should be not started.")]);
    }

    /// <summary>A specimen is graded on its own tasks, and on those whose file can reach the edited one by naming its types.</summary>
    private Grader GraderOf(Specimen specimen, ExamRoom room)
    {
        List<SourceFile> reaching = [.. specimen.Submission.Files.Except(reference.Solution.Files)];
        for (int i = 0; i < reaching.Count; i++)
        {
            string[] types = [.. Regex.Matches(reaching[i].Text, @"\b(?:class|struct|record|interface|enum)\s+(\p{Lu}\w*)").Select(type => type.Groups[1].Value)];
            reaching.AddRange([.. specimen.Submission.Files.Except(reaching).Where(file => types.Any(file.Text.Contains))]);
        }

        RubricTask[] tasks = [.. grader.Rubric.Tasks.Where(counted => specimen.Tasks.Contains(counted.Task) || reaching.Exists(file => Path.GetFileName(file.Path) == counted.Task.FileName))];

        // The room is the caller's to dispose of.
        return narrowed.GetOrAdd(string.Join(' ', tasks.Select(counted => counted.Task.Id)), _ => new Grader(grader.Exam, grader.Rubric with { Tasks = tasks }, grader.Words, room));
    }

    private Finding Wrong(Mistake mistake, Specimen specimen, Grader narrow)
    {
        Report report = narrow.Grade(specimen.Submission);
        return new(specimen.Submission.Name, ScoreOf(report), [.. report.Problems.Select(problem => problem.Message), .. report.Tasks.Select(Fault).OfType<string>()]);

        string? Fault(TaskReport task) =>
            !specimen.Tasks.Any(broken => broken.Id == task.Id) ? (task.Status == Status.Passed ? null : Lost(task))
            : task.Status == Status.Passed ? Unnoticed(task)
            : task.Diagnoses is [var only] && only.Id == mistake.Id ? null
            : $"in {task.Id} it is named {(task.Diagnoses.Count == 0 ? "nothing" : string.Join(" and ", task.Diagnoses.Select(diagnosis => diagnosis.Id)))}.";

        // A rubric that gives a check no points has chosen to let its mistakes go.
        string? Unnoticed(TaskReport task) =>
            grader.Rubric.Tasks.First(counted => counted.Task.Id == task.Id).Points.Values.Contains(0) ? null : $"it keeps full marks in {task.Id}.";
    }
}
