using Lab5.Grading;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Running;
using Lab5.Grading.Submissions;
using Lab5.Grading.Tasks;

namespace Lab5.Authoring;

/// <summary>The audit of a whole rubric, whose tasks may have several references.</summary>
/// <param name="NotProved">What the references have no material for.</param>
internal sealed record RubricAudit(IReadOnlyList<Finding> Findings, IReadOnlyList<string> NotProved)
{
    public bool Passed => Findings.All(finding => finding.Faults.Count == 0);

    public static RubricAudit Run(
        Grader grader, IReadOnlyList<(ReferenceFolder Reference, LabTask[] Tasks)> references, ExamRoom room)
    {
        List<Finding> findings = [];
        List<string> notProved = [];
        foreach ((ReferenceFolder reference, LabTask[] tasks) in references)
        {
            RubricTask[] counted = [.. grader.Rubric.Tasks.IntersectBy(tasks, one => one.Task)];
            Rubric rubric = grader.Rubric with
            {
                Tasks = counted,
                Hints = Hints.Mistake,
                Accept = CodeLanguages.CSharp,
            };

            // The room is the caller's to dispose of.
            var audit = new Audit(new Grader(grader.Exam, rubric, grader.Words, room), reference);
            IReadOnlyList<Finding> rows = audit.Run(room);
            notProved.AddRange(audit.NotProved());
            if (grader.Rubric.Accept.HasFlag(CodeLanguages.Python))
            {
                rubric = rubric with { Accept = CodeLanguages.Python };
                var inPython = new Grader(grader.Exam, rubric, grader.Words, room);
                var python = new PythonAudit(inPython, reference.Python, rows);
                rows = [.. rows, .. python.Run(room)];
                notProved.AddRange(python.NotProved());
            }

            findings.AddRange(rows.Select(finding => Labelled(finding, reference.OwnTask)));
        }

        return new RubricAudit(findings, notProved);
    }

    /// <summary>A row of an instructor's task begins with its id, as its mistakes' names already do.</summary>
    private static Finding Labelled(Finding finding, LabTask? own) =>
        own is null || finding.Subject.StartsWith($"{own.Id}/", StringComparison.Ordinal)
            ? finding
            : finding with { Subject = $"{own.Id}: {finding.Subject}" };
}
