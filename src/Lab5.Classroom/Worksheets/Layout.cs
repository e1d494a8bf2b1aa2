using Lab5.Classroom.Csv;
using Lab5.Classroom.Students;

namespace Lab5.Classroom.Worksheets;

/// <summary>Where things are in a worksheet.</summary>
/// <param name="Header">The importers want it first.</param>
/// <param name="Grade">The column for the grades.</param>
internal sealed record Layout(Site Site, SheetRow Header, int Grade, bool DecimalComma, IReadOnlyList<GradeRow> Rows)
{
    /// <summary>Null for Canvas.</summary>
    public MoodleColumns? Moodle { get; init; }

    public string GradeTitle => Header[Grade];
}
