using Lab5.Grading.Reports;

namespace Lab5.Formats.Pages;

/// <summary>A task as the student's page tells it: the leading findings, the picture, then every check.</summary>
internal sealed record TaskSection(
    TaskReport Task,
    SourceListing.Place File,
    IReadOnlyList<TaskSection.ShownFinding> Leading,
    PictureGrid? Picture,
    IReadOnlyList<TaskSection.Row> Rows)
{
    public int Passed => Task.Checks.Count(check => check.Status == Status.Passed);

    public static TaskSection Of(TaskReport task, SourceListing source)
    {
        ShownFinding[] findings = [.. Finding.In(task).Select(finding => Show(finding, task, source))];
        return new TaskSection(
            task,
            source.Find(task.File),
            [.. findings.Where(shown => shown.Finding.Leads)],
            task.Picture is { } picture ? PictureGrid.Of(picture) : null,
            [.. task.Checks.Select(check => new Row(check, CauseOf(check)))]);

        ShownFinding? CauseOf(CheckReport check) => Array.Find(findings, shown => shown.Finding.Checks.Contains(check));
    }

    private static ShownFinding Show(Finding finding, TaskReport task, SourceListing source)
    {
        Location[] atFault = [.. task.Suspects.Select(suspect => suspect.Location)];
        IEnumerable<TraceRow> trace =
            from line in finding.Check.Counterexample?.Trace ?? []
            let location = new Location(line.File, line.Line)
            let place = source.Find(location) with { Label = TraceText.LabelOf(line, task.File) }
            select new TraceRow(place, line.Text, IsAtFault: place.Label.Length > 0 && atFault.Contains(location));
        return new ShownFinding(
            finding,
            $"{task.Id}.{finding.Check.Id}",
            finding.Check.Location is { } thrown ? source.Find(thrown) : null,
            [.. finding.Suspects.Select(suspect => new ShownSuspect(suspect.Message, source.Find(suspect.Location)))],
            [.. trace]);
    }

    /// <param name="Place">The line that threw, does not compile or is forbidden.</param>
    internal sealed record ShownFinding(
        Finding Finding,
        string Anchor,
        SourceListing.Place? Place,
        IReadOnlyList<ShownSuspect> Suspects,
        IReadOnlyList<TraceRow> Trace)
    {
        public bool HasLongNumbers => Texts.Any(LongNumbers.AnyIn);

        private string[] Texts => Finding.Check.Counterexample is { } example
            ? [Finding.Check.Message, example.Call, example.Expected, example.Actual, .. example.Working]
            : [Finding.Check.Message];
    }

    internal sealed record ShownSuspect(string Message, SourceListing.Place Place);

    internal sealed record TraceRow(SourceListing.Place Place, string Text, bool IsAtFault);

    /// <param name="Cause">Null when the check passed.</param>
    internal sealed record Row(CheckReport Check, ShownFinding? Cause)
    {
        /// <summary>Whether this row is the one place where its cause is told. The others link to that place.</summary>
        public bool Tells => Cause is { Finding.Leads: false } && Cause.Finding.Check == Check;
    }
}
