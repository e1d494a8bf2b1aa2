using Lab5.Classroom.Csv;
using Lab5.Classroom.Students;
using Lab5.Grading;

namespace Lab5.Classroom.Worksheets;

/// <summary>
/// The instructor's own Moodle worksheet or Canvas gradebook. It is read before a run, so that a wrong file costs no
/// time.
/// </summary>
public sealed class Worksheet
{
    private Worksheet(SavedCsv file, Sheet sheet, Layout layout) => (File, Sheet, Layout) = (file, sheet, layout);

    internal SavedCsv File { get; }

    internal Sheet Sheet { get; }

    internal Layout Layout { get; }

    /// <param name="column">The assignment to fill in, where a gradebook has several.</param>
    /// <exception cref="InputException">The file is neither kind, or has no place for the grades.</exception>
    public static Worksheet Read(string path, string? column)
    {
        var file = SavedCsv.Read(path);
        foreach (Sheet sheet in file.Readings)
        {
            if ((CanvasLayout.Of(sheet, file, column) ?? MoodleLayout.Of(sheet, file, column)) is { } layout)
            {
                return new Worksheet(file, sheet, layout);
            }
        }

        throw new InputException($"'{path}' is neither a Moodle grading worksheet, with rows such as "
            + "'Participant 123', a maximum grade and the columns 'Last modified', nor a Canvas gradebook, "
            + "which starts with 'Student' and 'ID'.");
    }

    internal RowMatching Match(IReadOnlyList<Student> students) => new(Sheet, Layout, students);
}
