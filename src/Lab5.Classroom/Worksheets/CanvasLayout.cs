using System.Text.RegularExpressions;
using Lab5.Classroom.Csv;
using Lab5.Classroom.Students;
using Lab5.Grading;

namespace Lab5.Classroom.Worksheets;

/// <summary>Canvas's gradebook: who the student is up to <c>Section</c>, then each assignment, then totals.</summary>
internal static partial class CanvasLayout
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const string LabFive = @"\b(lab(oratory)?|лаб\w*|лр)[\W_]*(work|работа)?[\W_]*(no\W*)?0?5(?![.,]?[0-9])";
    private const string Topic = "primes|primality|fermat|rabin|простот|простые|простых|ферма|рабин";

    /// <summary>Null when the sheet is not Canvas's.</summary>
    /// <exception cref="InputException">It is, but cannot be filled in.</exception>
    public static Layout? Of(Sheet sheet, SavedCsv file, string? column)
    {
        if (sheet.Rows.FirstOrDefault(IsHeader) is not { } header)
        {
            return null;
        }

        file.RefuseBrokenRows(sheet, header);
        int id = header.ColumnOf("ID")!.Value;
        int section = header.ColumnOf("Section") ?? throw new InputException(
            $"'{file.Path}' has no column 'Section', and Canvas imports no gradebook without it.");
        SheetRow[] below = [.. sheet.Rows.Skip(header.Index + 1)];
        SheetRow points = below.FirstOrDefault(row => row.ColumnOf("Points Possible") == 0) ?? throw new InputException(
            $"'{file.Path}' has no row 'Points Possible', so the scores cannot be scaled. Export the gradebook again.");
        SheetRow[] students = [.. below.Where(row => row != points && row.Values.Take(id + 1).Any(IsFilled))];

        Assignment[] assignments =
        [
            .. from index in Enumerable.Range(0, header.Cells.Count).Skip(section + 1)
               where IsAssignment(header[index], points[index])
               select new Assignment(index, header[index], students.Any(row => IsGrade(row[index]))),
        ];
        int grade = Chosen(assignments, file.Path, column).Column;
        if (CellNumber.Parse(points[grade]) is not (> 0 and decimal maximum))
        {
            throw file.Error(points, $"'{header[grade]}' is out of '{points[grade]}' points, "
                + "which is not a plain positive number, such as 100.00.");
        }

        bool decimalComma = CellNumber.HasDecimalComma(points[grade]);
        return new Layout(Site.Canvas, header, grade, decimalComma, [.. students.Select(RowOf)]);

        GradeRow RowOf(SheetRow row)
        {
            string name = id == 1 ? row[0] : $"{row[0]}, {row[1]}";

            // Canvas's own id is no name: a folder that someone numbered by hand could have it by chance.
            IEnumerable<string> ids = row.Values.Take(section).Skip(id + 1);
            return new GradeRow(row.Index, CellNumber.AsId(row[id]), name, [name, .. ids], maximum);
        }
    }

    /// <summary>The import takes a column for one of Canvas's own totals if these words stand in its title.</summary>
    public static string? WordsOfTotalIn(string title) => Total().Match(title) is { Success: true } found
        ? found.Value
        : null;

    private static bool IsHeader(SheetRow row) =>
        row.ColumnOf("Student", "LastName") == 0 && row.ColumnOf("ID") is 1 or 2;

    private static bool IsFilled(string value) => value.Length > 0;

    private static bool IsGrade(string value) => CellNumber.Parse(value) is not null;

    /// <summary>Totals are "(read only)", and a column of notes has neither an id nor points.</summary>
    private static bool IsAssignment(string title, string points) =>
        !points.Contains("read only", StringComparison.OrdinalIgnoreCase)
        && (AssignmentId().IsMatch(title) || IsGrade(points));

    private static Assignment Chosen(Assignment[] assignments, string file, string? column)
    {
        if (assignments.Length == 0)
        {
            throw new InputException(
                $"'{file}' has no assignment to fill in. Publish the assignment and export the gradebook again.");
        }

        Assignment[] fitting =
            column is null ? ThisLab(assignments) : Array.FindAll(assignments, one => one.IsCalled(column));
        if (fitting is [Assignment only])
        {
            return only;
        }

        string problem = column is null ? "it is not clear which assignment is this lab"
            : fitting.Length == 0 ? $"no assignment is called '{column}'"
            : $"more than one assignment is called '{column}'";
        string choices = string.Join(", ", assignments.Select(one => $"'{one.Header}'"));
        throw new InputException($"In '{file}' {problem}. Give --column one of: {choices}.");
    }

    /// <summary>The lab's column, if no other can be meant. Otherwise none.</summary>
    private static Assignment[] ThisLab(Assignment[] assignments)
    {
        Assignment[] possible = [.. assignments.Where(one => LabFiveOrTopic().IsMatch(one.Title))];
        if (assignments is [Assignment only])
        {
            return !only.HasGrades || only.IsPlainlyThisLab ? assignments : [];
        }

        return possible is [{ IsPlainlyThisLab: true }] ? possible : [];
    }

    [GeneratedRegex(@"\s*\((?<id>[0-9]+)\)$")]
    private static partial Regex AssignmentId();

    [GeneratedRegex("(Current|Final) (Score|Points|Grade)|Override (Score|Grade)")]
    private static partial Regex Total();

    [GeneratedRegex($"{LabFive}|{Topic}", AnyCase)]
    private static partial Regex LabFiveOrTopic();

    /// <summary>"Lab 5", "lab05: primes", "Лабораторная работа № 5", but not "Lab 15" or "Lab 5.1".</summary>
    [GeneratedRegex($@"^\W*{LabFive}(\W*$|.*({Topic}))", AnyCase)]
    private static partial Regex LabTitle();

    [GeneratedRegex("quiz|report|survey|pre-?lab|отч[её]т|опрос|защита", AnyCase)]
    private static partial Regex OtherKindOfWork();

    private sealed record Assignment(int Column, string Header, bool HasGrades)
    {
        public string Title => AssignmentId().Replace(Header, "");

        public bool IsPlainlyThisLab =>
            LabTitle().IsMatch(Total().Replace(Title, "")) && !OtherKindOfWork().IsMatch(Title);

        /// <summary>By its whole header, its title or its id.</summary>
        public bool IsCalled(string name)
        {
            string[] names = [Header, Title, AssignmentId().Match(Header).Groups["id"].Value];
            return name.Trim().Length > 0 && names.Contains(name.Trim(), StringComparer.OrdinalIgnoreCase);
        }
    }
}
