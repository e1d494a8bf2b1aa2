using System.Globalization;
using System.Text.RegularExpressions;
using Lab5.Classroom.Worksheets;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;

namespace Lab5.Classroom.Results;

/// <summary><c>grades.csv</c>: RFC 4180, with the byte-order mark by which Excel knows UTF-8.</summary>
internal static partial class GradesCsv
{
    public static string Write(IReadOnlyList<Outcome> outcomes, Words words)
    {
        string[] tasks = [.. outcomes.SelectMany(outcome => outcome.Report?.Tasks ?? []).Select(task => task.Id).Distinct()];
        IEnumerable<string?[]> rows = outcomes.Select(outcome => (string?[])
        [
            outcome.Student.Name,
            outcome.Student.Id,
            Number(outcome.Report?.Score),
            Number(outcome.Report?.MaxScore),
            .. tasks.Select(id => Number(outcome.Report?.Tasks.FirstOrDefault(task => task.Id == id)?.Score)),
            outcome.Report is null ? null : StudentFiles.PageOf(outcome.Student),
            string.Join(' ', Notes(outcome, words)),
        ]);
        return '\uFEFF' + string.Concat(rows.Prepend(["student", "id", "score", "max-score", .. tasks, "report", "note"])
            .Select(row => string.Join(',', row.Select(cell => Sheet.Quoted(AsText(cell ?? "")))) + "\r\n"));
    }

    public static bool IsAmbiguous(Report report) => report.Tasks.Any(task => task.Checks.Any(check => check.Status == Status.Ambiguous));

    private static IEnumerable<string> Notes(Outcome outcome, Words words) => new[]
    {
        outcome.Entry.WhyUnscored,
        outcome.Report is { } report && IsAmbiguous(report) ? words["classroom.note.ambiguous"] : null,
        outcome.Student.Late ? words["classroom.note.late"] : null,
    }.OfType<string>();

    private static string? Number(int? number) => number?.ToString(CultureInfo.InvariantCulture);

    private static string AsText(string cell) => FormulaStart().Replace(PlainText.OneLine(cell), "$1'");

    /// <summary>Where Excel splits at semicolons, a cell also starts after each of them, whatever the quotes.</summary>
    [GeneratedRegex("(^|;)(?=[\\s\"]*[-=+@＝＋－＠])")]
    private static partial Regex FormulaStart();
}
