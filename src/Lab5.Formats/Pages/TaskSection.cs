using Lab5.Formats.Findings;
using Lab5.Grading.Reports;

namespace Lab5.Formats.Pages;

/// <summary>A task as the student's page tells it: the leading findings, the picture, then every check.</summary>
internal sealed record TaskSection(TaskReport Task, SourceListing.Place File, IReadOnlyList<TaskSection.Told> Leading, PictureGrid? Picture, IReadOnlyList<TaskSection.Row> Rows)
{
    public int Passed => Task.Checks.Count(check => check.Status == Status.Passed);

    public static TaskSection Of(TaskReport task, SourceListing source)
    {
        Told[] findings =
        [
            .. Finding.In(task).Select(finding => new Told(
                finding, $"{task.Id}.{finding.Check.Id}", finding.Check.Location is { } location ? source.Find(location) : null)),
        ];
        return new TaskSection(
            task,
            source.Find(task.File),
            [.. findings.Where(told => told.Finding.Leads)],
            task.Picture is { } picture ? PictureGrid.Of(picture) : null,
            [.. task.Checks.Select(check => new Row(check, findings.FirstOrDefault(told => told.Finding.Checks.Contains(check))))]);
    }

    internal sealed record Told(Finding Finding, string Anchor, SourceListing.Place? Place)
    {
        public bool HasLongNumbers =>
            LongNumbers.AnyIn(Finding.Check.Message)
            || (Finding.Check.Counterexample is { } example && example.Working.Concat([example.Call, example.Expected, example.Actual]).Any(LongNumbers.AnyIn));
    }

    /// <param name="Cause">Null when the check passed.</param>
    internal sealed record Row(CheckReport Check, Told? Cause)
    {
        /// <summary>Whether this row is the one place where its cause is told. The others link to that place.</summary>
        public bool Tells => Cause is { Finding.Leads: false } && Cause.Finding.Check == Check;
    }
}
