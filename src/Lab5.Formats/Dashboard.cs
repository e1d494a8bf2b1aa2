using Lab5.Formats.Overview;
using Lab5.Formats.Pages;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;

namespace Lab5.Formats;

/// <summary>The instructor's page about a class: what to explain again, who needs a look, and every score.</summary>
public static class Dashboard
{
    private static readonly Template Page = new("dashboard.liquid");

    public static string Write(IReadOnlyList<ClassRow> rows, Words words) => Write(rows, [], [], words);

    internal static string Write(
        IReadOnlyList<ClassRow> rows,
        IReadOnlyList<ChangedScore> changed,
        IReadOnlyList<SimilarView> similar,
        Words words)
    {
        Student[] students = [.. rows.Select((row, place) => new Student(place, row))];
        IReadOnlyList<ClassTask> tasks = ClassTask.Of(students);
        IEnumerable<Report> reports = rows.Select(row => row.Report).OfType<Report>();
        return Page.Render(
            new
            {
                Spread = ScoreSpread.Of(students, words),
                Mistakes = CommonMistake.Of(students),
                Concerns = Concern.Of(students),
                Changed = changed,
                Similar = similar,
                Tasks = tasks,
                Rows = students.Select(student => new
                {
                    Student = student,
                    Scores = tasks.Select(task => student.Tasks.FirstOrDefault(own => own.Id == task.Id)).ToArray(),
                    Notes = Concern.About(student).Select(note => note.Kind).ToArray(),
                }).ToArray(),
                GradedWith = reports.DistinctBy(report => (report.Exam, report.Rubric)).ToArray(),
            },
            words);
    }
}
