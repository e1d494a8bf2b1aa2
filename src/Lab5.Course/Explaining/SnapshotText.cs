namespace Lab5.Course.Explaining;

/// <summary>Lays out golden snapshots. Verify wants no space at the end of a line, and no last line end.</summary>
public static class SnapshotText
{
    public static string List(string heading, IEnumerable<FormattableString> lines) =>
        string.Join('\n', [heading, "", .. lines.Select(FormattableString.Invariant)]);

    /// <param name="cell">Given the row and the column. Empty where nothing is asked.</param>
    public static string Grid(
        string heading,
        IEnumerable<BigInteger> rows,
        IEnumerable<BigInteger> columns,
        Func<BigInteger, BigInteger, string> cell)
    {
        string top = Line("", columns.Select(Notation.Printed));
        return string.Join('\n', [heading, "", top, .. rows.Select(Row)]);

        string Row(BigInteger row) => Line(Notation.Printed(row), columns.Select(column => cell(row, column)));
    }

    /// <summary>The numbers below 200 in rows of ten.</summary>
    internal static string Below200(string heading, Func<BigInteger, string> cell) => Grid(
        heading,
        Enumerable.Range(0, 20).Select(tens => new BigInteger(10 * tens)),
        Enumerable.Range(0, 10).Select(ones => new BigInteger(ones)),
        (tens, ones) => cell(tens + ones));

    private static string Line(string label, IEnumerable<string> cells) =>
        $"{label,3} |{string.Concat(cells.Select(text => $" {text,3}"))}".TrimEnd();
}
