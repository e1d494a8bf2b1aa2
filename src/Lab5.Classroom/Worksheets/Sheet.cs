using System.Text.RegularExpressions;

namespace Lab5.Classroom.Worksheets;

/// <summary>
/// A CSV file that keeps each cell as it was written, so that one can be changed and the rest stay byte for byte.
/// A CSV library gives back only the values.
/// </summary>
internal sealed class Sheet
{
    private Sheet(char separator, IReadOnlyList<Row> rows) => (Separator, Rows) = (separator, rows);

    public char Separator { get; }

    public IReadOnlyList<Row> Rows { get; }

    public static Sheet Parse(string text, char separator)
    {
        var cell = new Regex($"""\G(?<cell> *"(?>[^"]+|"")*" *|[^{separator}\r\n]*)(?<end>{separator}|\r\n|\r|\n|\z)""");
        List<Row> rows = [];
        List<string> cells = [];
        int line = 1;
        for (Match next = cell.Match(text); next.Success && (next.Index < text.Length || cells.Count > 0); next = next.NextMatch())
        {
            cells.Add(next.Groups["cell"].Value);
            if (next.Groups["end"].Value is string end && end != separator.ToString())
            {
                rows.Add(new Row(line, cells, end));
                line += 1 + cells.Sum(written => written.AsSpan().Count('\n'));
                cells = [];
            }
        }

        return new Sheet(separator, rows);
    }

    /// <summary>A value as a cell, whichever of the usual separators it is read with.</summary>
    public static string Quoted(string value) =>
        value.Any(",;\t\"\r\n".Contains) ? $"\"{value.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : value;

    /// <param name="Line">Where the row starts in its file.</param>
    /// <param name="Cells">As written, with their quotes.</param>
    /// <param name="End">The line end, which the last row may lack.</param>
    internal sealed record Row(int Line, IReadOnlyList<string> Cells, string End)
    {
        public IEnumerable<string> Values => Cells.Select((_, column) => this[column]);

        public bool IsBlank => Values.All(value => value.Length == 0);

        /// <summary>Whether a quote opens a cell and nothing closes it, as in a file that was cut short.</summary>
        public bool IsTorn => Cells.Any(cell => cell.StartsWith('"') && cell.AsSpan().Count('"') % 2 == 1);

        /// <summary>The value, without quotes and spaces around it. Excel drops empty cells at the end of a row.</summary>
        public string this[int column] => column >= Cells.Count ? ""
            : Cells[column].Trim() is ['"', .. string quoted, '"'] ? quoted.Replace("\"\"", "\"", StringComparison.Ordinal).Trim()
            : Cells[column].Trim();

        /// <summary>The first column with one of these values, in any letter case.</summary>
        public int? ColumnOf(params string[] names) =>
            Values.ToList().FindIndex(value => names.Contains(value, StringComparer.OrdinalIgnoreCase)) is >= 0 and int column ? column : null;

        public Row With(int column, string cell) =>
            this with { Cells = [.. Enumerable.Range(0, Math.Max(Cells.Count, column + 1)).Select(at => at == column ? cell : Cells.ElementAtOrDefault(at) ?? "")] };
    }
}
