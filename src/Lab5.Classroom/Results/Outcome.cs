using Lab5.Grading.Reports;

namespace Lab5.Classroom.Results;

/// <summary>What is kept in memory about one student for the grades and the dashboard.</summary>
/// <param name="Report">Null when there is no score.</param>
/// <param name="Reused">It was current from an earlier run.</param>
internal sealed record Outcome(Entry Entry, Report? Report = null, bool Reused = false)
{
    public Student Student => Entry.Student;

    /// <summary>Source, pictures and most of the working are on the student's page only, and would fill the memory of a large class.</summary>
    public static Outcome Scored(Entry entry, Report report, bool reused) => new(entry, report with
    {
        Files = [],
        Tasks =
        [
            .. report.Tasks.Select(task => task with
            {
                Picture = null,
                Checks = [.. task.Checks.Select(check => Brief(check, task))],
            }),
        ],
    }, reused);

    /// <summary>The dashboard shows the working of a known mistake.</summary>
    private static CheckReport Brief(CheckReport check, TaskReport task) => check.Counterexample is { } call
        ? check with { Counterexample = call with { Working = task.Diagnoses.Any(mistake => mistake.Check == check.Id) ? call.Working : [], Printed = null } }
        : check;
}
