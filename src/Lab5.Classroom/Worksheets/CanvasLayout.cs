using System.Text.RegularExpressions;
using Lab5.Grading;

namespace Lab5.Classroom.Worksheets;

/// <summary>Canvas's gradebook: who the student is up to <c>Section</c>, then a column for each assignment of the course, then totals.</summary>
internal static partial class CanvasLayout
{
    /// <summary>Null when the sheet is not Canvas's.</summary>
    /// <exception cref="InputException">It is, but cannot be filled in.</exception>
    public static Layout? Of(Sheet sheet, string file, string? column)
    {
        int at = sheet.Rows.ToList().FindIndex(row => row.ColumnOf("Student", "LastName") == 0 && row.ColumnOf("ID") is 1 or 2);
        if (at < 0)
        {
            return null;
        }

        Sheet.Row header = sheet.Rows[at];
        int id = header.ColumnOf("ID")!.Value;
        int section = header.ColumnOf("Section") ?? throw new InputException($"'{file}' has no column 'Section', and Canvas imports no gradebook without it.");
        Sheet.Row points = sheet.Rows.Skip(at).FirstOrDefault(row => row.ColumnOf("Points Possible") == 0)
            ?? throw new InputException($"'{file}' has no row 'Points Possible', so the scores cannot be scaled. Export the gradebook again.");
        int grade = Chosen(header, [.. Enumerable.Range(0, header.Cells.Count).Skip(section + 1).Where(IsAssignment)], file, column);
        decimal maximum = Layout.Number(points[grade]) is > 0 and decimal most
            ? most
            : throw new InputException($"{file}:{points.Line}: '{header[grade]}' is out of '{points[grade]}' points, which is not a plain positive number, such as 100.00.");

        return new Layout(Site.Canvas, at, grade, Layout.HasDecimalComma(points[grade]),
        [
            .. from row in sheet.Rows.Index().Skip(at + 1)
               where row.Item != points && row.Item.Values.Take(id + 1).Any(value => value.Length > 0)
               let name = id == 1 ? row.Item[0] : $"{row.Item[0]}, {row.Item[1]}"
               select new GradeCell(row.Index, ZeroDecimals().Replace(row.Item[id], ""), [name, .. row.Item.Values.Take(section)], maximum),
        ]);

        // Totals are "(read only)", and a column of notes has neither an id nor points.
        bool IsAssignment(int index) =>
            !points[index].Contains("read only", StringComparison.OrdinalIgnoreCase) && (AssignmentId().IsMatch(header[index]) || Layout.Number(points[index]) is not null);
    }

    private static int Chosen(Sheet.Row header, int[] assignments, string file, string? column)
    {
        int[] fitting = column is not null ? [.. assignments.Where(index => IsCalled(header[index], column))]
            : assignments.Length == 1 ? assignments
            : [.. assignments.Where(index => ThisLab().IsMatch(AssignmentId().Replace(header[index], "")))];
        string problem = column is null ? "it is not clear which assignment is this lab" : $"{(fitting.Length == 0 ? "no" : "more than one")} assignment is called '{column}'";
        return fitting is [int only] ? only : throw new InputException(assignments.Length == 0
            ? $"'{file}' has no assignment to fill in. Publish the assignment and export the gradebook again."
            : $"In '{file}' {problem}. Give --column one of: {string.Join(", ", assignments.Select(index => $"'{header[index]}'"))}.");
    }

    /// <summary>By its whole header, its title or its id.</summary>
    private static bool IsCalled(string header, string name) =>
        new[] { header, AssignmentId().Replace(header, ""), AssignmentId().Match(header).Groups["id"].Value }.Contains(name.Trim(), StringComparer.OrdinalIgnoreCase);

    [GeneratedRegex(@"\s*\((?<id>[0-9]+)\)$")]
    private static partial Regex AssignmentId();

    /// <summary>A tool that takes the ids for numbers writes 11.0.</summary>
    [GeneratedRegex("[.,]00?$")]
    private static partial Regex ZeroDecimals();

    /// <summary>"Lab 5", "lab05", "Лабораторная работа № 5", but not "Lab 15" or "Lab 5.1".</summary>
    [GeneratedRegex(@"\b(lab|лаб|лр)[^0-9]*0?5(?![.,]?[0-9])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ThisLab();
}
