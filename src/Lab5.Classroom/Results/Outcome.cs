using Lab5.Classroom.Students;
using Lab5.Classroom.Text;
using Lab5.Grading.Reports;

namespace Lab5.Classroom.Results;

/// <summary>What is kept in memory about one submission for the grades and the dashboard.</summary>
/// <param name="Report">Null when there is no score.</param>
/// <param name="Reused">It was current from an earlier run.</param>
internal sealed record Outcome(Entry Entry, Report? Report = null, bool Reused = false)
{
    public Student Student => Entry.Student;

    /// <summary>A hash of the graded source. Null when there is no score.</summary>
    public string? Work { get; private init; }

    public bool IsAmbiguous =>
        Report?.Tasks.SelectMany(task => task.Checks).Any(check => check.Status == Status.Ambiguous) ?? false;

    /// <summary>Leaves out source, pictures and most working, which would fill the memory of a large class.</summary>
    public static Outcome Scored(Entry entry, Report report, bool reused) =>
        new(entry, report with { Files = [], Tasks = [.. report.Tasks.Select(Brief)] }, reused)
        {
            Work = Fingerprint.Of(report.Files.SelectMany(file => new[] { file.Path, file.Text })),
        };

    private static TaskReport Brief(TaskReport task) =>
        task with { Picture = null, Checks = [.. task.Checks.Select(check => Brief(check, task))] };

    /// <summary>The dashboard shows the working of a known mistake.</summary>
    private static CheckReport Brief(CheckReport check, TaskReport task)
    {
        if (check.Counterexample is not { } call)
        {
            return check;
        }

        bool showsMistake = task.Diagnoses.Any(mistake => mistake.Check == check.Id);
        return check with { Counterexample = call with { Working = showsMistake ? call.Working : [], Printed = null } };
    }
}
