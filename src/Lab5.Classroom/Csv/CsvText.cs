using System.Text.RegularExpressions;
using Lab5.Grading.Reports;

namespace Lab5.Classroom.Csv;

/// <summary>Writes lab5's own tables: RFC 4180, in which no cell is a formula.</summary>
internal static partial class CsvText
{
    /// <summary>With the byte-order mark by which Excel knows UTF-8.</summary>
    public static string ForSpreadsheet(IEnumerable<string?[]> rows) => '\uFEFF' + Write(rows);

    public static string Write(IEnumerable<string?[]> rows) =>
        string.Concat(rows.Select(row => string.Join(',', row.Select(Cell)) + "\r\n"));

    private static string Cell(string? text) =>
        Sheet.Quoted(FormulaStart().Replace(PlainText.OneLine(text ?? ""), "$1'"));

    /// <summary>Where Excel splits at semicolons, a cell also starts after each of them, whatever the quotes.</summary>
    [GeneratedRegex("(^|;)(?=[\\s\"]*[-=+@＝＋－＠])")]
    private static partial Regex FormulaStart();
}
