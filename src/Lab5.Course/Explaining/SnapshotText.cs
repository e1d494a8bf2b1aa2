namespace Lab5.Course.Explaining;

/// <summary>Lays out golden snapshots. Verify wants no space at the end of a line, and no line end after the last.</summary>
public static class SnapshotText
{
    public static string List(string heading, IEnumerable<FormattableString> lines) => string.Join('\n', [heading, "", .. lines.Select(FormattableString.Invariant)]);

    /// <param name="cell">Given the row and the column. Empty where nothing is asked.</param>
    public static string Grid(string heading, IEnumerable<BigInteger> rows, IEnumerable<BigInteger> columns, Func<BigInteger, BigInteger, string> cell)
    {
        return string.Join('\n', [heading, "", Row("", columns.Select(Notation.Printed)), .. rows.Select(row => Row(Notation.Printed(row), columns.Select(column => cell(row, column))))]);

        static string Row(string label, IEnumerable<string> cells) => $"{label,3} |{string.Concat(cells.Select(text => $" {text,3}"))}".TrimEnd();
    }
}
