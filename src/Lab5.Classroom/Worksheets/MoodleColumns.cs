using System.Text.RegularExpressions;
using Lab5.Classroom.Csv;
using Lab5.Grading;

namespace Lab5.Classroom.Worksheets;

/// <summary>
/// The columns of Moodle's grading worksheet. In a language that is not known they are told by their order:
/// identifier, name and address, status, group, grade, maximum, the date of the work, that of the grade, comments.
/// </summary>
/// <param name="Language">Null when it is not known.</param>
internal sealed partial record MoodleColumns(MoodleLanguage? Language, int Id, int Grade, int Maximum)
{
    public int? Name { get; private init; }

    public int? Status { get; private init; }

    public int? Team { get; private init; }

    public int? CanBeChanged { get; private init; }

    public int? WorkModified { get; private init; }

    /// <summary>The import needs it, and skips a row whose grade is newer than it says.</summary>
    public int? GradeModified { get; private init; }

    public int? Comments { get; private init; }

    public bool HasOwnDeadlines { get; private init; }

    /// <summary>Null when the sheet is not Moodle's.</summary>
    /// <param name="chosen">The title of the grade's column, if the instructor gave it.</param>
    /// <exception cref="InputException">It is, but cannot be filled in.</exception>
    public static MoodleColumns? Of(SheetRow header, SheetRow[] rows, string file, string? chosen)
    {
        var language = MoodleLanguage.Of(header);
        int? titledMaximum = language is null ? null : header.ColumnOf(language.Maximum);
        if (titledMaximum is null && HasScale(header, rows, language))
        {
            throw new InputException($"'{file}' is graded on a scale, and scales are not filled in. "
                + "Set the assignment's grade type to points and download the worksheet again.");
        }

        if ((titledMaximum ?? MaximumByOrder(header, rows)) is not int maximum)
        {
            return language is null ? null : throw new InputException($"'{file}' has no column '{language.Maximum}'.");
        }

        string? title = chosen ?? language?.Grade;
        int grade = title is null
            ? maximum - 1
            : header.ColumnOf(title) ?? throw new InputException($"'{file}' has no column '{title}'.");
        int[] dates = [.. Columns(header).Skip(maximum + 1).Where(column => rows.All(row => IsDate(row[column])))];
        return language is null
            ? ByOrder(header, grade, maximum, dates, file)
            : ByTitle(header, language, grade, maximum, dates);
    }

    private static MoodleColumns ByTitle(SheetRow header, MoodleLanguage language, int grade, int maximum, int[] dates)
    {
        // A field of the user's profile may be called Group too. It stands before the status, and the team after.
        int? status = header.ColumnOf(language.Status);

        // A site may reword its titles, but the grade's date is still the second of two.
        int? secondDate = dates.Length > 1 ? dates[^1] : null;
        return new MoodleColumns(language, header.ColumnOf(language.Identifier)!.Value, grade, maximum)
        {
            Name = header.ColumnOf(language.FullName),
            Status = status,
            Team = header.ColumnFrom(status ?? 0, language.Team),
            CanBeChanged = header.ColumnOf(language.CanBeChanged),
            WorkModified = header.ColumnOf(language.WorkModified),
            GradeModified = header.ColumnOf(language.GradeModified) ?? secondDate,
            Comments = header.ColumnOf(language.Comments),
            HasOwnDeadlines = header.ColumnOf(language.DueDate) is not null,
        };
    }

    private static MoodleColumns? ByOrder(SheetRow header, int grade, int maximum, int[] dates, string file)
    {
        if (dates.Length == 0)
        {
            return null;
        }

        if (dates.Length == 1)
        {
            throw new InputException($"'{file}' lacks one of Moodle's two columns 'Last modified', and Moodle imports "
                + "no worksheet without that of the grade. Download the worksheet again.");
        }

        int afterDates = dates[^1] + 1;
        return new MoodleColumns(Language: null, Id: 0, grade, maximum)
        {
            GradeModified = dates[^1],
            Comments = header[afterDates].Length > 0 ? afterDates : null,
        };
    }

    /// <summary>In place of the maximum, every row has the steps of the scale, one on a line.</summary>
    private static bool HasScale(SheetRow header, SheetRow[] rows, MoodleLanguage? language)
    {
        if (language is not null)
        {
            return header.ColumnOf(language.Scale) is not null;
        }

        return Columns(header).Skip(2).Any(column => rows.All(row => IsScale(row, column)));

        bool IsScale(SheetRow row, int column)
        {
            string[] steps = row[column].Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
            string grade = row[column - 1];
            return steps.Length > 1 && row[column] == rows[0][column] && (grade == "" || steps.Contains(grade));
        }
    }

    /// <summary>The same positive number in every row, after a column of numbers and empty cells.</summary>
    private static int? MaximumByOrder(SheetRow header, SheetRow[] rows)
    {
        return Columns(header).Skip(2).Where(IsMaximum).Select(column => (int?)column).LastOrDefault();

        bool IsMaximum(int column) =>
            CellNumber.Parse(rows[0][column]) is > 0 and decimal first
            && rows.All(row => CellNumber.Parse(row[column]) == first && IsGrade(row[column - 1]));

        static bool IsGrade(string cell) => cell.Length == 0 || CellNumber.Parse(cell) is not null;
    }

    private static IEnumerable<int> Columns(SheetRow header) => Enumerable.Range(0, header.Cells.Count);

    private static bool IsDate(string cell) => cell == "-" || (cell.Length < 80 && DateAndTime().IsMatch(cell));

    [GeneratedRegex("[0-9].*[0-9][:.h][0-9]{2}")]
    private static partial Regex DateAndTime();
}
