using Lab5.Classroom.Csv;
using Lab5.Classroom.Text;
using Lab5.Grading;

namespace Lab5.Classroom.Finals;

/// <summary>What the instructor changes by hand for one student.</summary>
internal sealed record Adjustment(decimal? Add, decimal? Set, int? DaysLate, string Reason)
{
    /// <summary>A member's own cells come before their team's.</summary>
    public Adjustment Over(Adjustment? team) =>
        new(Add ?? team?.Add, Set ?? (Add is null ? team?.Set : null), DaysLate ?? team?.DaysLate, JoinedWith(team));

    private string JoinedWith(Adjustment? team) => $"{team?.Reason} {Reason}".Trim();
}

/// <param name="Student">An id or a name, as typed.</param>
internal sealed record AdjustmentRow(SheetRow Row, string Student, Adjustment Adjustment);

/// <summary>The table of <c>--adjustments</c>, as typed in a spreadsheet.</summary>
internal sealed class AdjustmentsFile
{
    private const int MostDays = 10_000;

    private static readonly string[] Titles = ["student", "add", "set", "days-late", "reason"];

    private readonly Dictionary<string, int> columns = [];

    private AdjustmentsFile(SavedCsv file, Sheet sheet, SheetRow header)
    {
        File = file;
        file.RefuseBrokenRows(sheet, header);
        SheetRow[] rows = [.. sheet.Rows.Skip(header.Index + 1).Where(row => !row.IsBlank)];
        for (int column = 0; column < header.Cells.Count; column++)
        {
            AddColumn(header, column, rows);
        }

        Rows = [.. rows.Select(Read)];
    }

    public SavedCsv File { get; }

    public IReadOnlyList<AdjustmentRow> Rows { get; }

    /// <exception cref="InputException">The file is no such table, or a cell is wrong.</exception>
    public static AdjustmentsFile Read(string path)
    {
        var file = SavedCsv.Read(path);
        var readings =
            from sheet in file.Readings
            let header = sheet.Rows.FirstOrDefault(row => row.Values.Select(TitleOf).Contains("student"))
            where header is not null
            select (Sheet: sheet, Header: header);
        return readings.OrderByDescending(reading => reading.Header.Cells.Count).ToArray() is [var widest, ..]
            ? new AdjustmentsFile(file, widest.Sheet, widest.Header)
            : throw new InputException($"'{path}' has no column 'student'. The columns are: {AllTitles}.");
    }

    private static string AllTitles => string.Join(", ", Titles);

    /// <summary>"Days late" is "days-late".</summary>
    private static string? TitleOf(string cell) =>
        Array.Find(Titles, title => Names.Folded(title) == Names.Folded(cell));

    /// <summary>A misspelt title is never passed over, because its cells were meant to change grades.</summary>
    private void AddColumn(SheetRow header, int column, SheetRow[] rows)
    {
        string written = header[column];
        if (TitleOf(written) is { } title)
        {
            if (!columns.TryAdd(title, column))
            {
                throw File.Error(header, $"there are two columns '{title}'.");
            }
        }
        else if (rows.FirstOrDefault(row => row[column].Length > 0) is { } filled)
        {
            throw written.Length > 0
                ? File.Error(header, $"unknown column '{written}'. The columns are: {AllTitles}.")
                : File.Error(filled, $"'{filled[column]}' stands in a column with no title.");
        }
    }

    private AdjustmentRow Read(SheetRow row)
    {
        string student = CellNumber.AsId(Cell(row, "student"));
        if (student.Length == 0)
        {
            throw File.Error(row, "this row names no student.");
        }

        decimal? set = Number(row, "set"), days = Number(row, "days-late");
        if (set < 0)
        {
            throw File.Error(row, $"'set' cannot be below 0, and is '{Cell(row, "set")}'.");
        }

        if (days is < 0 or > MostDays)
        {
            throw File.Error(row, $"'days-late' must be from 0 to {MostDays}, and is '{Cell(row, "days-late")}'.");
        }

        int? daysBegun = days is null ? null : (int)Math.Ceiling(days.Value);
        string reason = Cell(row, "reason").ReplaceLineEndings("\n");
        return new AdjustmentRow(row, student, new Adjustment(Number(row, "add"), set, daysBegun, reason));
    }

    private string Cell(SheetRow row, string title) => columns.TryGetValue(title, out int column) ? row[column] : "";

    private decimal? Number(SheetRow row, string title)
    {
        string cell = Cell(row, title);
        return cell.Length == 0 ? null : CellNumber.ParseSigned(cell) ?? throw File.Error(
            row, $"'{title}' must be a plain number, such as 5, -2.5 or 2,5, and is '{cell}'.");
    }
}
