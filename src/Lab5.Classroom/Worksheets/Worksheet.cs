using System.Globalization;
using System.Text;
using Lab5.Classroom.Results;
using Lab5.Grading;
using Lab5.Grading.Files;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;

namespace Lab5.Classroom.Worksheets;

/// <param name="Lines">What was filled in, and what found no match.</param>
internal sealed record FilledWorksheet(byte[] Bytes, IReadOnlyList<string> Lines);

/// <summary>The instructor's own Moodle worksheet or Canvas gradebook. It is read before a run, so that a wrong file costs no time.</summary>
public sealed class Worksheet
{
    private readonly string path;
    private readonly Sheet sheet;
    private readonly Layout layout;
    private readonly Encoding encoding;
    private readonly bool marked;

    private Worksheet(string path, Sheet sheet, Layout layout, Encoding encoding, bool marked) =>
        (this.path, this.sheet, this.layout, this.encoding, this.marked) = (path, sheet, layout, encoding, marked);

    /// <param name="column">The assignment to fill in, where a gradebook has several.</param>
    /// <exception cref="InputException">The file is neither kind, or has no place for the grades.</exception>
    public static Worksheet Read(string path, string? column)
    {
        byte[] bytes = SavedText.ReadBytes(path);
        if (bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            throw new InputException($"'{path}' is a workbook or an archive, not CSV. Save the worksheet as CSV UTF-8.");
        }

        Encoding encoding = SavedText.EncodingOf(bytes);
        string text = encoding.GetString(bytes);
        foreach (Sheet sheet in ",;\t".Select(separator => Sheet.Parse(text.TrimStart('\uFEFF').TrimEnd('\u001A', '\0'), separator)))
        {
            if ((CanvasLayout.Of(sheet, path, column) ?? MoodleLayout.Of(sheet, path, column)) is { } layout)
            {
                return sheet.Rows.FirstOrDefault(row => row.IsTorn) is { } torn
                    ? throw new InputException($"{path}:{torn.Line}: a quote is never closed. The file may be cut short.")
                    : new Worksheet(path, sheet, layout, encoding, text.StartsWith('\uFEFF'));
            }
        }

        throw new InputException(
            $"'{path}' is neither a Moodle grading worksheet, with rows such as 'Participant 123' and a maximum grade, nor a Canvas gradebook, which starts with 'Student' and 'ID'.");
    }

    /// <exception cref="InputException">The filled copy would take the place of the instructor's file.</exception>
    internal void RefuseToReplace(string output)
    {
        if (Path.GetRelativePath(path, Path.Combine(output, ClassFolder.FilledWorksheet)) == ".")
        {
            throw new InputException($"'{path}' is where the filled worksheet goes. Give the one that you downloaded, from another place.");
        }
    }

    internal FilledWorksheet Fill(IReadOnlyList<Outcome> outcomes, Words words)
    {
        var finder = new RowFinder(layout);
        ILookup<GradeCell?, Outcome> claims = outcomes.ToLookup(outcome => finder.RowOf(outcome.Student));
        Sheet.Row[] rows = [.. sheet.Rows];
        List<string> replaced = [];
        int filled = 0;
        foreach (GradeCell cell in layout.Cells)
        {
            if (claims[cell].ToArray() is [{ Report: { } report }])
            {
                string before = rows[cell.Row][layout.Column], grade = Scaled(report, cell.Maximum);
                rows[cell.Row] = rows[cell.Row].With(layout.Column, grade.Contains(sheet.Separator) ? Sheet.Quoted(grade) : grade);
                filled++;
                if (before.Length > 0 && Layout.Number(before) != Layout.Number(grade))
                {
                    replaced.Add($"{cell}: {before} → {grade}");
                }
            }
        }

        bool needsSettings = layout.Site == Site.Moodle && (encoding is not UTF8Encoding || sheet.Separator != ',');
        return new FilledWorksheet(Write(rows.Skip(layout.Header)),
        [
            "",
            words["classroom.worksheet.filled", layout.Site, filled, layout.Cells.Count, sheet.Rows[layout.Header][layout.Column]],
            .. encoding.IsSingleByte ? [words["classroom.worksheet.guessed", encoding.WebName.ToUpperInvariant()]] : Array.Empty<string>(),
            .. needsSettings ? [words["classroom.worksheet.settings", encoding.WebName.ToUpperInvariant(), sheet.Separator == '\t' ? "Tab" : sheet.Separator]] : Array.Empty<string>(),
            .. Summary.Listing(words["classroom.worksheet.replaced"], replaced),
            .. Summary.Listing(words["classroom.worksheet.no-submission"], layout.Cells.Where(cell => !claims.Contains(cell)).Select(cell => $"{cell}")),
            .. Summary.Listing(words["classroom.worksheet.no-row"], claims.Where(claim => claim.Key is null || claim.Count() > 1).SelectMany(claim => claim).Select(outcome => $"{outcome.Student}")),
        ]);
    }

    /// <summary>Both sites show two decimals.</summary>
    private string Scaled(Report report, decimal maximum)
    {
        decimal grade = report.MaxScore == 0 ? 0 : Math.Min(maximum, Math.Round(report.Score * maximum / report.MaxScore, 2, MidpointRounding.AwayFromZero));
        return grade.ToString("0.00###", CultureInfo.InvariantCulture).Replace('.', layout.DecimalComma ? ',' : '.');
    }

    /// <summary>Moodle asks for the encoding and the separator. Canvas reads only UTF-8, with commas or semicolons.</summary>
    private byte[] Write(IEnumerable<Sheet.Row> rows)
    {
        bool canvas = layout.Site == Site.Canvas;
        string text = string.Concat(rows.Select(row =>
            (canvas && sheet.Separator == '\t' ? string.Join(',', row.Values.Select(Sheet.Quoted)) : string.Join(sheet.Separator, row.Cells)) + row.End));
        return canvas && encoding is not UTF8Encoding ? Encoding.UTF8.GetBytes('\uFEFF' + text) : encoding.GetBytes(marked ? '\uFEFF' + text : text);
    }
}
