using Lab5.Formats.Findings;
using Lab5.Grading.Reports;

namespace Lab5.Formats.Overview;

/// <summary>A reason for the instructor to open a submission before trusting its score, and whom it concerns.</summary>
/// <param name="Kind">Its key under <c>dashboard.concerns</c> in the texts.</param>
internal sealed record Concern(string Kind, IReadOnlyList<Concern.Note> Notes)
{
    private const string Unread = "unread";

    /// <summary>Those that most need a person come first.</summary>
    private static readonly Status[] Unusual =
        [Status.Ambiguous, Status.Forbidden, Status.CompileError, Status.Timeout, Status.Crashed];

    public Group Who { get; } = new(Notes.Select(note => note.Student));

    public static IReadOnlyList<Concern> Of(IReadOnlyList<Student> students)
    {
        ILookup<string, Note> notes = students.SelectMany(About).ToLookup(note => note.Kind);
        string[] kinds = [Unread, .. Unusual.Select(status => status.Id()), Status.NotStarted.Id()];
        return [.. kinds.Where(notes.Contains).Select(kind => new Concern(kind, [.. notes[kind]]))];
    }

    public static IEnumerable<Note> About(Student student)
    {
        if (student.Row.Report is null)
        {
            yield return new Note(Unread, student, student.Row.WhyUnread);
            yield break;
        }

        CheckReport[] causes = [.. student.Tasks.SelectMany(Finding.In).Select(finding => finding.Check)];
        foreach (Status status in Unusual)
        {
            if (causes.FirstOrDefault(check => check.Status == status) is { } first)
            {
                yield return new Note(status.Id(), student, first.Message);
            }
        }

        if (student.Tasks.All(task => task.Status == Status.NotStarted))
        {
            yield return new Note(Status.NotStarted.Id(), student, null);
        }
    }

    internal sealed record Note(string Kind, Student Student, string? Detail);
}
