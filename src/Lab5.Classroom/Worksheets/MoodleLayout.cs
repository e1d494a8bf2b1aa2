using System.Text.RegularExpressions;
using Lab5.Grading;

namespace Lab5.Classroom.Worksheets;

/// <summary>
/// Moodle's grading worksheet. Its headers are in the site's language, so beyond English and Russian the columns are
/// told by their order: the identifier comes first, and the grade just before the maximum, which is the same in every row.
/// </summary>
internal static partial class MoodleLayout
{
    /// <summary>Null when the sheet is not Moodle's.</summary>
    /// <exception cref="InputException">It is, but cannot be filled in.</exception>
    public static Layout? Of(Sheet sheet, string file, string? column)
    {
        Sheet.Row? titled = sheet.Rows.FirstOrDefault(row => row.Cells.Count >= 3 && IdColumn(row) is not null);
        int id = titled is null ? 0 : IdColumn(titled)!.Value;
        (int Index, Sheet.Row Row)[] students = [.. sheet.Rows.Index().Where(row => row.Item.Cells.Count >= 3 && Participant().IsMatch(row.Item[id]))];
        if (titled is not null)
        {
            students = [.. students.Where(student => student.Row.Line > titled.Line)];
        }

        if (students.Length == 0 || (titled ?? sheet.Rows.Take(students[0].Index).LastOrDefault(row => !row.IsBlank)) is not { } header)
        {
            return null;
        }

        Sheet.Row[] rows = [.. students.Select(student => student.Row)];
        if ((header.ColumnOf("Maximum grade", "Максимальная оценка") ?? ConstantColumn(header, rows)) is not int maximum)
        {
            return titled is null ? null : throw new InputException(
                $"'{file}' has no maximum grade, as when an assignment is graded on a scale. Set its grade type to points and download the worksheet again.");
        }

        int grade = column is null
            ? header.ColumnOf("Grade", "Оценка") ?? (header.ColumnOf("Maximum grade", "Максимальная оценка") is null ? maximum - 1 : throw new InputException($"'{file}' has no column 'Grade'."))
            : header.ColumnOf(column) ?? throw new InputException($"'{file}' has no column '{column}'.");
        int name = header.ColumnOf("Full name", "Полное имя") ?? id + 1;

        // Moodle reads a point in any language, and a comma only in one that writes it.
        bool comma = Layout.HasDecimalComma(rows[0][maximum]) && header.ColumnOf("Grade") is null;
        return new Layout(Site.Moodle, sheet.Rows.ToList().IndexOf(header), grade, comma,
        [
            .. students.Select(student => new GradeCell(
                student.Index,
                Participant().Match(student.Row[id]).Groups["id"].Value,
                [student.Row[name], .. student.Row.Values.Take(grade)],
                Layout.Number(student.Row[maximum]) is > 0 and decimal most
                    ? most
                    : throw new InputException($"{file}:{student.Row.Line}: the maximum grade '{student.Row[maximum]}' is not a plain positive number, such as 100.00."))),
        ]);
    }

    private static int? IdColumn(Sheet.Row row) => row.ColumnOf("Identifier", "Идентификатор");

    private static int? ConstantColumn(Sheet.Row header, Sheet.Row[] rows) =>
        Enumerable.Range(0, header.Cells.Count).Skip(2).Select(column => (int?)column).LastOrDefault(column =>
            Layout.Number(rows[0][column!.Value]) is > 0 and decimal first
            && rows.All(row => Layout.Number(row[column.Value]) == first && (row[column.Value - 1].Length == 0 || Layout.Number(row[column.Value - 1]) is not null)));

    [GeneratedRegex(@"^\p{L}[^0-9]*(?<id>[0-9]+)$")]
    private static partial Regex Participant();
}
