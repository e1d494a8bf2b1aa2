using System.Text.RegularExpressions;

namespace Lab5.Classroom.Csv;

/// <summary>
/// A CSV file that keeps each cell as it was written, so that one can be changed and the rest stay byte for byte.
/// A CSV library gives back only the values.
/// </summary>
internal sealed record Sheet(char Separator, IReadOnlyList<SheetRow> Rows)
{
    public static Sheet Parse(string text, char separator)
    {
        const string QuotedCell = """ *"(?>[^"]+|"")*" *""";
        var cell = new Regex($@"\G(?<cell>{QuotedCell}|[^{separator}\r\n]*)(?<end>{separator}|\r\n|\r|\n|\z)");
        List<SheetRow> rows = [];
        List<string> cells = [];
        int line = 1;
        for (Match next = cell.Match(text); next.Success; next = next.NextMatch())
        {
            if (next.Index == text.Length && cells.Count == 0)
            {
                break;
            }

            cells.Add(next.Groups["cell"].Value);
            string end = next.Groups["end"].Value;
            if (end != separator.ToString())
            {
                rows.Add(new SheetRow(rows.Count, line, cells, end));
                line += 1 + cells.Sum(written => written.AsSpan().Count('\n'));
                cells = [];
            }
        }

        return new Sheet(separator, rows);
    }

    /// <summary>A value as a cell, whichever of the usual separators it is read with.</summary>
    public static string Quoted(string value) =>
        value.Any(",;\t\"\r\n".Contains) ? $"\"{value.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : value;
}
