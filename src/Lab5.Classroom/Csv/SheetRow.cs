namespace Lab5.Classroom.Csv;

/// <param name="Index">Its place among the rows, from 0.</param>
/// <param name="Line">Where the row starts in its file. A quoted cell may take several lines.</param>
/// <param name="Cells">As written, with their quotes.</param>
/// <param name="End">The line end, which the last row may lack.</param>
internal sealed record SheetRow(int Index, int Line, IReadOnlyList<string> Cells, string End)
{
    public IEnumerable<string> Values => Cells.Select((_, column) => this[column]);

    public bool IsBlank => Values.All(value => value.Length == 0);

    /// <summary>As in a file that was cut short.</summary>
    public bool HasUnclosedQuote => Cells.Any(cell => cell.StartsWith('"') && cell.AsSpan().Count('"') % 2 == 1);

    /// <summary>The value, without quotes and spaces around it. Excel drops empty cells at the end of a row.</summary>
    public string this[int? column]
    {
        get
        {
            string cell = column < Cells.Count ? Cells[column.Value].Trim() : "";
            return cell is ['"', .. string quoted, '"']
                ? quoted.Replace("\"\"", "\"", StringComparison.Ordinal).Trim()
                : cell;
        }
    }

    /// <summary>The first column with one of these values, in any letter case.</summary>
    public int? ColumnOf(params string[] titles) => ColumnFrom(0, titles);

    public int? ColumnFrom(int first, params string[] titles) => Enumerable.Range(0, Cells.Count).Skip(first)
        .Select(column => (int?)column)
        .FirstOrDefault(column => titles.Contains(this[column], StringComparer.OrdinalIgnoreCase));

    public bool HasValuesBeyond(int width) => Values.Skip(width).Any(value => value.Length > 0);

    /// <summary>Cut, or filled up with empty cells.</summary>
    public SheetRow WithWidth(int width) =>
        this with { Cells = [.. Enumerable.Range(0, width).Select(column => Cells.ElementAtOrDefault(column) ?? "")] };

    public SheetRow With(int column, string cell)
    {
        string[] cells = [.. WithWidth(Math.Max(Cells.Count, column + 1)).Cells];
        cells[column] = cell;
        return this with { Cells = cells };
    }
}
