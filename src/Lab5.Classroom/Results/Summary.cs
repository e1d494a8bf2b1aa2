using Lab5.Classroom.Worksheets;
using Lab5.Formats;
using Lab5.Grading.Files;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;

namespace Lab5.Classroom.Results;

/// <summary>The end of a run or a merge.</summary>
/// <param name="Lines">What to tell the instructor.</param>
/// <param name="GraderFailures">How many submissions have no score through a fault of the grader.</param>
public sealed record Summary(IReadOnlyList<string> Lines, int GraderFailures)
{
    /// <summary>The lines, wrapped and safe for a terminal and a CI log.</summary>
    public override string ToString() => Lines.Aggregate(
        new Screen(Words.In(Words.English), colour: false) { Shortens = false },
        (screen, line) => screen.Line(PlainText.OneLine(line), hanging: line.StartsWith(' ') ? 4 : 0)).ToString();

    /// <summary>Writes the files about the whole class, and marks the folder as finished last.</summary>
    /// <param name="opening">The first lines.</param>
    internal static Summary Finish(ClassFolder folder, Manifest manifest, IReadOnlyList<Outcome> outcomes, Worksheet? worksheet, IEnumerable<string> opening)
    {
        var words = Words.In(manifest.Terms.Language);
        ILookup<string, Outcome> namesakes = outcomes.ToLookup(outcome => outcome.Student.Name);
        FilledWorksheet? filled = worksheet?.Fill(outcomes, words);
        List<(string Name, string What)> written = [(ClassFolder.Index, "index"), (ClassFolder.Grades, "grades")];

        WholeFile.Write(folder.At(ClassFolder.Index), Dashboard.Write([.. outcomes.Select(Row)], words));
        WholeFile.Write(folder.At(ClassFolder.Grades), GradesCsv.Write(outcomes, words));
        if (filled is not null)
        {
            WholeFile.Write(folder.At(ClassFolder.FilledWorksheet), filled.Bytes);
            written.Add((ClassFolder.FilledWorksheet, "worksheet"));
        }

        Directory.CreateDirectory(folder.At("reports"));
        written.Add(("reports/", "reports"));
        folder.Record(manifest with { Finished = true, Students = [.. outcomes.Select(outcome => outcome.Entry)] });

        return new Summary(
            [
                .. opening,
                .. Listing(words["classroom.unscored"], outcomes.Where(outcome => outcome.Report is null).Select(outcome => $"{outcome.Student}: {outcome.Entry.WhyUnscored}")),
                .. Listing(words["classroom.ambiguous"], outcomes.Where(outcome => outcome.Report is { } report && GradesCsv.IsAmbiguous(report)).Select(outcome => $"{outcome.Student}")),
                .. filled?.Lines ?? [],
                .. Listing(words["classroom.files.heading", folder.At("")], written.Select(file => $"{file.Name,-15}{words[$"classroom.files.{file.What}"]}")),
            ],
            outcomes.Count(outcome => outcome.Entry.GraderFailed));

        ClassRow Row(Outcome outcome) => new(
            namesakes[outcome.Student.Name].Count() > 1 ? outcome.Student.ToString() : outcome.Student.Name,
            outcome.Report is null ? null : StudentFiles.PageOf(outcome.Student),
            outcome.Report,
            outcome.Entry.WhyUnscored);
    }

    /// <summary>A heading with its items under it, or nothing when there are none.</summary>
    internal static IEnumerable<string> Listing(string heading, IEnumerable<string> items) =>
        items.ToArray() is { Length: > 0 } listed ? ["", heading, .. listed.Select(item => "  " + item)] : [];
}
