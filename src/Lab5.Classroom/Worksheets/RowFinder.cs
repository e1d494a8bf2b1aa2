using Lab5.Grading.Submissions;

namespace Lab5.Classroom.Worksheets;

/// <summary>Finds a student's row in a worksheet. Where it is not sure it finds none: a grade in the wrong row is worse.</summary>
internal sealed class RowFinder(Layout layout)
{
    private readonly ILookup<string, GradeCell> byId = layout.Cells.ToLookup(cell => cell.Id);

    private readonly ILookup<string, GradeCell> byName =
        layout.Cells.SelectMany(cell => cell.Names.Select(Folded).Distinct().Select(name => (name, cell))).ToLookup(pair => pair.name, pair => pair.cell);

    public GradeCell? RowOf(Student student)
    {
        GradeCell[] named = Folded(student.Name) is { Length: > 0 } name ? [.. byName[name]] : [];
        if (student.Site != layout.Site)
        {
            return named is [GradeCell only] ? only : null;
        }

        // Moodle names a team's work after the group and its id, which may well be some participant's too.
        return byId[student.Id!].ToArray() is [GradeCell row] && (layout.Site == Site.Canvas || named.Length == 0 || named.Contains(row)) ? row : null;
    }

    /// <summary>A name loses its punctuation on the way into a file name.</summary>
    private static string Folded(string name) => string.Concat(SentFile.Composed(name).Where(char.IsLetterOrDigit)).ToUpperInvariant();
}
