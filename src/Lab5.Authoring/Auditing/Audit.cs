using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Lab5.Grading;
using Lab5.Grading.Judging;
using Lab5.Grading.Reports;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Running;
using Lab5.Grading.Submissions;
using Lab5.Grading.Tasks;

namespace Lab5.Authoring;

/// <summary>One row of an audit.</summary>
/// <param name="Subject">What was graded or compared.</param>
/// <param name="Result">Its score, or how it stands.</param>
/// <param name="Faults">Empty when all is as it should be.</param>
public sealed record Finding(string Subject, string Result, IReadOnlyList<string> Faults)
{
    /// <summary>Why a known mistake keeps full marks, where the rubric has turned off the checks for it.</summary>
    internal IReadOnlyList<string> LetThrough { get; init; } = [];

    /// <summary>A specimen's.</summary>
    internal Report? Report { get; init; }

    internal static Finding OfRightWork(string subject, Report report)
    {
        IEnumerable<string> lost = report.Tasks.Where(task => task.Status != Status.Passed).Select(PointsLost);
        return new(subject, ScoreOf(report), [.. lost, .. ProblemsOf(report)]);
    }

    internal static Finding OfStubs(Report report)
    {
        IEnumerable<string> started =
            from task in report.Tasks
            where task.Status != Status.NotStarted
            select $"{task.Id} is {task.Status.Id()}, where it should be not started.";
        return new(report.Submission, ScoreOf(report), [.. started, .. ProblemsOf(report)]);
    }

    internal static string ScoreOf(Report report) => FormattableString.Invariant($"{report.Score}/{report.MaxScore}");

    internal static string PointsLost(TaskReport task) =>
        $"{task.Id} loses points: {task.Checks.First(check => check.Status != Status.Passed).Message}";

    private static IEnumerable<string> ProblemsOf(Report report) =>
        report.Problems.Select(problem => $"{problem.Location}: {problem.Message}");
}

/// <summary>
/// Proves a course: right solutions get full marks, the stubs get none, and each known mistake is caught and named.
/// </summary>
public sealed class Audit(Grader grader, ReferenceFolder reference)
{
    /// <summary>By the tasks that they grade. Specimens of one file share one, and unpack its questions once.</summary>
    private readonly ConcurrentDictionary<string, Grader> narrowed = new();

    private readonly KnownFingerprints seen = new();

    private LabTask[] Tasks => [.. grader.Rubric.Tasks.Select(counted => counted.Task)];

    private bool HasAssignments => reference.OwnTask is null && Directory.Exists(reference.Assignments);

    public IReadOnlyList<Finding> Run(ExamRoom room)
    {
        List<Finding> findings = [.. Crew.Map([.. Gradings(room)], grade => grade())];
        findings.Add(Currency.OfExam(grader.Exam, Tasks, reference, room, seen));
        if (HasAssignments)
        {
            findings.Add(Currency.OfSnapshots(grader.Exam, Tasks.Where(IsInAssignments), reference.Snapshots));
        }

        if (reference.OwnTask is not null)
        {
            findings.Add(TextAudit.Of(grader.Rubric.Tasks[0], grader.Exam));
        }

        return findings;
    }

    /// <summary>What the reference has no material for, so that a passed audit does not show it.</summary>
    internal IEnumerable<string> NotProved()
    {
        Submission[] variants = [.. reference.Variants];
        Specimen[] specimens = [.. reference.Mistakes.SelectMany(mistake => mistake.Specimens)];
        string noMistake = IdsOf(task => !specimens.Any(specimen => specimen.Tasks.Contains(task)));
        if (noMistake.Length > 0)
        {
            yield return $"that wrong code loses points in {noMistake}. The reference has no mistake there.";
        }

        string noVariant = IdsOf(task => !variants.Any(variant => Solves(variant, task)));
        if (noVariant.Length > 0)
        {
            yield return $"that other right code passes {noVariant}. The reference has no variant there.";
        }

        foreach (Submission stray in variants.Where(one => !reference.Syllabus.Tasks.Any(task => Mentions(one, task))))
        {
            yield return $"that variants/{stray.Name} is right. It names no task's interface, so it was not graded.";
        }

        if (reference.OwnTask is null && !HasAssignments)
        {
            yield return "that the stored snapshots are current. No folder 'assignments' lies beside the reference.";
        }

        string IdsOf(Func<LabTask, bool> lacks) => string.Join(", ", Tasks.Where(lacks).Select(task => task.Id));
    }

    private static bool Solves(Submission variant, LabTask task) => variant.Files.Any(file =>
        Regex.IsMatch(file.Text, $@"\b(class|struct|record)\b[^{{;]*:[^{{;]*\b{task.Contract.Name}\b"));

    private static bool Mentions(Submission variant, LabTask task) =>
        variant.Files.Any(file => file.Text.Contains(task.Contract.Name, StringComparison.Ordinal));

    private bool IsInAssignments(LabTask task) =>
        File.Exists(Path.Combine(reference.Assignments, "Solution", task.FileName));

    private IEnumerable<Func<Finding>> Gradings(ExamRoom room)
    {
        yield return () => Finding.OfRightWork("solution", grader.Grade(reference.Solution));
        foreach (Submission variant in reference.Variants.Where(one => Tasks.Any(task => Mentions(one, task))))
        {
            Grader narrow = GraderOf(task => Mentions(variant, task), room);
            yield return () => Finding.OfRightWork($"variants/{variant.Name}", narrow.Grade(Completed(variant)));
        }

        yield return Stubs;
        foreach (Mistake mistake in reference.Mistakes)
        {
            foreach (Specimen specimen in mistake.Specimens.Where(specimen => specimen.Tasks.Intersect(Tasks).Any()))
            {
                yield return () => OfSpecimen(mistake, specimen, room);
            }
        }
    }

    /// <summary>A variant need not solve every task. For each of the others it is lent the reference's file.</summary>
    private Submission Completed(Submission variant)
    {
        string[] solved = [.. Tasks.Where(task => Solves(variant, task)).Select(task => task.FileName)];
        IEnumerable<SourceFile> lent = reference.Solution.Files
            .Where(file => !solved.Contains(Path.GetFileName(file.Path)))
            .Select(file => file with { Path = "lent/" + file.Path });
        return variant with { Files = [.. variant.Files, .. lent] };
    }

    /// <summary>The students' folder as it lies in a checkout, and the stubs made for the tasks not in it.</summary>
    private Finding Stubs()
    {
        IEnumerable<SourceFile> stored = HasAssignments ? SubmissionReader.Read(reference.Assignments).Files : [];
        IEnumerable<SourceFile> made = Tasks.Select(task => CSharpStub.Of(task, grader.Words));
        return Finding.OfStubs(grader.Grade(new Submission("the stubs", [.. stored.UnionBy(made, file => file.Path)])));
    }

    /// <summary>A specimen is graded on its own tasks, and on those whose code can reach the edited file.</summary>
    private Finding OfSpecimen(Mistake mistake, Specimen specimen, ExamRoom room)
    {
        IReadOnlyList<SourceFile> files = specimen.Submission.Files;
        IEnumerable<SourceFile> edited = files.Except(reference.Solution.Files);
        string[] reaching = [.. FileUses.Reaching(edited, files).Select(file => Path.GetFileName(file.Path))];
        Submission needed = FileUses.NeededBy(
            reference.Syllabus.Tasks.Where(IsTouched), specimen.Submission, reference.Syllabus);
        Marking marking = GraderOf(IsTouched, room).Mark(needed);
        seen.Note(specimen, marking, grader.Exam);
        return SpecimenAudit.Of(mistake, specimen, marking);

        bool IsTouched(LabTask task) => specimen.Tasks.Contains(task) || reaching.Contains(task.FileName);
    }

    private Grader GraderOf(Func<LabTask, bool> isGraded, ExamRoom room)
    {
        RubricTask[] tasks = [.. grader.Rubric.Tasks.Where(counted => isGraded(counted.Task))];
        Rubric rubric = grader.Rubric with { Tasks = tasks, Hints = Hints.Mistake };
        string key = string.Join(' ', tasks.Select(counted => counted.Task.Id));

        // The room is the caller's to dispose of.
        return narrowed.GetOrAdd(key, _ => new Grader(grader.Exam, rubric, grader.Words, room));
    }
}
