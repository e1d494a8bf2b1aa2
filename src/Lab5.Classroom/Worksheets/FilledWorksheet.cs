using System.Globalization;
using System.Text;
using Lab5.Classroom.Csv;
using Lab5.Classroom.Students;

namespace Lab5.Classroom.Worksheets;

/// <summary>A copy of the instructor's worksheet that takes the grades, and that the site will import.</summary>
internal sealed class FilledWorksheet
{
    private readonly Layout layout;
    private readonly SheetRow[] rows;

    public FilledWorksheet(Worksheet original)
    {
        (Original, layout) = (original, original.Layout);

        // Moodle refuses a file whose rows differ in length, and Canvas then misses its semicolons.
        int width = layout.Header.Cells.Count;
        rows = [.. original.Sheet.Rows.Select(row => row.Cells is [""] ? row : row.WithWidth(width))];
        if (layout.Moodle is { Language: { } language } columns)
        {
            RestoreWhatMoodleNeeds(columns, language);
        }
    }

    public Worksheet Original { get; }

    public List<GradeRow> Filled { get; } = [];

    public List<(GradeRow Row, string Before, string After)> Replaced { get; } = [];

    /// <summary>Rows whose cell holds a mark that is no number, such as EX for an excused student.</summary>
    public List<(GradeRow Row, string Mark)> Marked { get; } = [];

    public List<GradeRow> Locked { get; } = [];

    /// <summary>Rows that keep a comment of the instructor's in place of the summary.</summary>
    public List<GradeRow> Commented { get; } = [];

    /// <summary>The title of a column that the import needs and the file had lost.</summary>
    public string? AddedColumn { get; private set; }

    /// <summary>Whether Moodle may take some row for outdated, and skip it without a word.</summary>
    public bool HasEarlierGrades { get; private set; }

    public void Fill(GradeRow row, decimal score, int maxScore, string comment)
    {
        string before = rows[row.Index][layout.Grade];
        bool isEmpty = before is "" or "-";
        if (row.IsLocked)
        {
            Locked.Add(row);
            return;
        }

        if (!isEmpty && CellNumber.ParseSigned(before) is null)
        {
            Marked.Add((row, before));
            return;
        }

        decimal grade = Scaled(score, maxScore, row.Maximum);
        string after = grade.ToString("0.00###", CultureInfo.InvariantCulture);
        after = layout.DecimalComma ? after.Replace('.', ',') : after;
        Set(row.Index, layout.Grade, after.Contains(Original.Sheet.Separator) ? Sheet.Quoted(after) : after);
        Filled.Add(row);
        if (!isEmpty && CellNumber.ParseSigned(before) != grade)
        {
            Replaced.Add((row, before, after));
        }

        if (layout.Moodle is { } columns)
        {
            bool hasGradeRecord = Original.Sheet.Rows[row.Index][columns.GradeModified] != "-";
            HasEarlierGrades |= !isEmpty || hasGradeRecord;
            Comment(row, columns.Comments, comment);
        }
    }

    /// <summary>Moodle asks for the encoding and separator. Canvas reads only UTF-8, and no tabs.</summary>
    public byte[] ToBytes()
    {
        SavedCsv file = Original.File;
        char separator = Original.Sheet.Separator;
        bool isCanvas = layout.Site == Site.Canvas;
        string text = string.Concat(rows.Skip(layout.Header.Index).Select(row => Line(row) + row.End));
        return isCanvas && file.Encoding is not UTF8Encoding
            ? Encoding.UTF8.GetBytes('\uFEFF' + text)
            : file.Encoding.GetBytes(file.HasByteOrderMark ? '\uFEFF' + text : text);

        string Line(SheetRow row) => isCanvas && separator == '\t'
            ? string.Join(',', row.Values.Select(Sheet.Quoted))
            : string.Join(separator, row.Cells);
    }

    /// <summary>Both sites show two decimals.</summary>
    private static decimal Scaled(decimal score, int maxScore, decimal maximum) => maxScore == 0
        ? 0
        : Math.Min(maximum, Math.Round(score * maximum / maxScore, 2, MidpointRounding.AwayFromZero));

    private void Comment(GradeRow row, int? column, string comment)
    {
        if (column is null)
        {
            return;
        }

        if (FeedbackComment.MayReplace(rows[row.Index][column]))
        {
            Set(row.Index, column.Value, Sheet.Quoted(FeedbackComment.Write(comment, Original.File.Encoding)));
        }
        else
        {
            Commented.Add(row);
        }
    }

    /// <summary>The import finds its columns by their exact titles, and an id by its place in the cell.</summary>
    private void RestoreWhatMoodleNeeds(MoodleColumns columns, MoodleLanguage language)
    {
        string[] imported = [language.Identifier, language.Grade, language.GradeModified, language.Comments];
        foreach (string title in imported)
        {
            if (layout.Header.ColumnOf(title) is int column)
            {
                SetExactly(layout.Header.Index, column, title);
            }
        }

        foreach (GradeRow row in layout.Rows)
        {
            SetExactly(row.Index, columns.Id, rows[row.Index][columns.Id]);
        }

        if (columns.GradeModified is null)
        {
            AddedColumn = language.GradeModified;
            foreach (SheetRow row in rows.Where(row => row.Cells.Count > 1))
            {
                string cell = row.Index == layout.Header.Index ? AddedColumn : row.IsBlank ? "" : "-";
                Set(row.Index, row.Cells.Count, cell);
            }
        }
    }

    private void SetExactly(int row, int column, string value)
    {
        string written = rows[row].Cells[column];
        if (written != value && written != $"\"{value}\"")
        {
            Set(row, column, Sheet.Quoted(value));
        }
    }

    private void Set(int row, int column, string cell) => rows[row] = rows[row].With(column, cell);
}
