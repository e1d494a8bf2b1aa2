using Lab5.Grading.Reports;

namespace Lab5.Formats.Pages;

/// <summary>The student's files, line by line, with an anchor for each place that the report can name.</summary>
internal sealed class SourceListing
{
    public SourceListing(Report report)
    {
        HashSet<Location> named =
        [
            .. report.Problems.Select(problem => problem.Location),
            .. report.Tasks.SelectMany(task => task.Checks).Select(check => check.Location).OfType<Location>(),
        ];
        HashSet<string> wanted = [.. named.Select(location => location.File), .. report.Tasks.Where(task => task.Status == Status.Failed).Select(task => task.File)];
        Files =
        [
            .. report.Files.Select((file, place) => new ListedFile(
                file.Path,
                FormattableString.Invariant($"f{place + 1}"),
                wanted.Contains(file.Path),
                [.. (file.Text.EndsWith('\n') ? file.Text[..^1] : file.Text).Split('\n').Select((text, i) => new Line(text, named.Contains(new Location(file.Path, i + 1))))])),
        ];
    }

    public IReadOnlyList<ListedFile> Files { get; }

    public Place Find(string path) => new(path, Files.FirstOrDefault(file => file.Path == path)?.Anchor, null);

    public Place Find(Location location) =>
        Files.FirstOrDefault(file => file.Path == location.File) is { } found && found.Lines.ElementAtOrDefault(location.Line - 1) is { } line
            ? new Place(location.ToString(), FormattableString.Invariant($"{found.Anchor}-{location.Line}"), line.Text.Trim())
            : Find(location.File) with { Label = location.ToString() };

    /// <param name="Open">Whether it has something to mend, and so is shown unfolded.</param>
    internal sealed record ListedFile(string Path, string Anchor, bool Open, IReadOnlyList<Line> Lines);

    internal sealed record Line(string Text, bool Marked);

    /// <param name="Anchor">Null when the submission has no such file.</param>
    /// <param name="Code">The line that stands there.</param>
    internal sealed record Place(string Label, string? Anchor, string? Code);
}
