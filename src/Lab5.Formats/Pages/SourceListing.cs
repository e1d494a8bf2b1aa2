using Lab5.Grading.Reports;
using Lab5.Grading.Submissions;
using static System.FormattableString;

namespace Lab5.Formats.Pages;

/// <summary>The student's files, line by line, with an anchor for each place that the report can name.</summary>
internal sealed class SourceListing
{
    private readonly HashSet<Location> marked;
    private readonly ILookup<Location, string> notes;
    private readonly HashSet<string> toMend;

    public SourceListing(Report report)
    {
        notes = report.Tasks.SelectMany(task => task.Suspects).ToLookup(one => one.Location, one => one.Message);
        marked =
        [
            .. report.Problems.Select(problem => problem.Location),
            .. report.Tasks.SelectMany(task => task.Checks).Select(check => check.Location).OfType<Location>(),
            .. notes.Select(line => line.Key),
        ];
        toMend =
        [
            .. marked.Select(location => location.File),
            .. report.Tasks.Where(task => task.Status == Status.Failed).Select(task => task.File),
        ];
        Files = [.. report.Files.Select(Listed)];
    }

    public IReadOnlyList<ListedFile> Files { get; }

    public Place Find(string path) => new(path, FileAt(path)?.Anchor, null);

    public Place Find(Location location)
    {
        ListedFile? file = FileAt(location.File);
        return file?.Lines.ElementAtOrDefault(location.Line - 1) is { } line
            ? new Place(location.ToString(), Invariant($"{file.Anchor}-{location.Line}"), line.Text.Trim())
            : new Place(location.ToString(), file?.Anchor, null);
    }

    private ListedFile? FileAt(string path) => Files.FirstOrDefault(file => file.Path == path);

    private ListedFile Listed(SourceFile file, int place)
    {
        string[] lines = (file.Text.EndsWith('\n') ? file.Text[..^1] : file.Text).Split('\n');
        return new(file.Path, Invariant($"f{place + 1}"), toMend.Contains(file.Path), [.. lines.Select(LineOf)]);

        Line LineOf(string text, int index)
        {
            var location = new Location(file.Path, index + 1);
            return new Line(text, marked.Contains(location), notes[location].FirstOrDefault());
        }
    }

    /// <param name="Open">Whether it has something to mend, and so is shown unfolded.</param>
    internal sealed record ListedFile(string Path, string Anchor, bool Open, IReadOnlyList<Line> Lines);

    /// <param name="Note">What is wrong with it.</param>
    internal sealed record Line(string Text, bool Marked, string? Note);

    /// <param name="Anchor">Null when the submission has no such file.</param>
    /// <param name="Code">The line that stands there.</param>
    internal sealed record Place(string Label, string? Anchor, string? Code);
}
