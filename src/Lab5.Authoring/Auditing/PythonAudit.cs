using System.Collections.Concurrent;
using Lab5.Grading;
using Lab5.Grading.Reports;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Running;
using Lab5.Grading.Submissions;
using Lab5.Grading.Tasks;
using Lab5.Python.Handouts;

namespace Lab5.Authoring;

/// <summary>
/// Proves the same for Python: right solutions get full marks, the stubs get none, and the twin of a mistake gets
/// the name and loses the checks of its specimen in C#.
/// </summary>
/// <param name="grader">Accepts Python alone.</param>
/// <param name="inCSharp">The rows of the audit of C#.</param>
internal sealed class PythonAudit(Grader grader, PythonReference? reference, IReadOnlyList<Finding> inCSharp)
{
    private readonly ConcurrentDictionary<string, Grader> narrowed = new();

    private LabTask[] Tasks => [.. grader.Rubric.Tasks.Select(counted => counted.Task)];

    public IEnumerable<Finding> Run(ExamRoom room) => Crew.Map([.. Gradings(room)], grade => grade())
        .Select(finding => finding with { Subject = $"python: {finding.Subject}" });

    public IEnumerable<string> NotProved() => reference is null
        ? [$"that right Python passes {string.Join(", ", Tasks.Select(task => task.Id))}. The reference has none."]
        : [];

    private static string LostIn(TaskReport task) =>
        string.Join(", ", task.Checks.Where(check => check.Status != Status.Passed).Select(check => check.Id));

    private IEnumerable<Func<Finding>> Gradings(ExamRoom room)
    {
        SourceFile[] stubs = [.. Tasks.Select(task => PythonStub.Of(task, grader.Words, Tasks))];
        yield return () => Finding.OfStubs(grader.Grade(new Submission("the stubs", stubs)));
        if (reference is null)
        {
            yield break;
        }

        yield return () => Finding.OfRightWork("solution", grader.Grade(reference.Solution));
        foreach (Submission variant in reference.Variants)
        {
            yield return () => Finding.OfRightWork($"variants/{variant.Name}", grader.Grade(variant));
        }

        foreach (Mistake mistake in reference.Mistakes.OrderBy(mistake => mistake.Id, StringComparer.Ordinal))
        {
            foreach (Specimen specimen in mistake.Specimens.Where(specimen => specimen.Tasks.Intersect(Tasks).Any()))
            {
                yield return () => Wrong(mistake, specimen, room);
            }
        }
    }

    private Finding Wrong(Mistake mistake, Specimen specimen, ExamRoom room)
    {
        RubricTask[] tasks = [.. grader.Rubric.Tasks.IntersectBy(specimen.Tasks, counted => counted.Task)];
        bool isNamedByEdit = mistake.Tasks.Count > 0;
        Rubric rubric = grader.Rubric with { Tasks = tasks, Hints = isNamedByEdit ? Hints.Line : Hints.Mistake };
        string key = $"{rubric.Hints} {string.Join(' ', tasks.Select(counted => counted.Task.Id))}";

        // The room is the caller's to dispose of.
        Grader narrow = narrowed.GetOrAdd(key, _ => new Grader(grader.Exam, rubric, grader.Words, room));
        Finding finding = SpecimenAudit.Of(mistake, specimen, narrow);
        IEnumerable<string> differences =
            specimen.Twin is { } number ? DifferencesFrom($"{mistake.Id} #{number}", finding.Report!) : [];
        return finding with { Faults = [.. finding.Faults, .. differences] };
    }

    private IEnumerable<string> DifferencesFrom(string twin, Report report)
    {
        IReadOnlyList<TaskReport> twins = inCSharp.FirstOrDefault(row => row.Subject == twin)?.Report?.Tasks ?? [];
        foreach (TaskReport task in report.Tasks)
        {
            if (twins.FirstOrDefault(other => other.Id == task.Id) is not { } other)
            {
                yield return $"its twin {twin} is no specimen of {task.Id}.";
            }
            else if (LostIn(task) != LostIn(other))
            {
                yield return $"in {task.Id} it loses [{LostIn(task)}], and its twin in C# [{LostIn(other)}].";
            }
        }
    }
}
