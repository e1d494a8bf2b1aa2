using Lab5.Formats.Overview;
using Lab5.Formats.Pages;
using Lab5.Grading.Language;

namespace Lab5.Formats;

/// <summary>The instructor's page about a whole class: what to explain again, who needs a look, and every score.</summary>
public static class Dashboard
{
    private static readonly Template Page = new("dashboard.liquid");

    public static string Write(IReadOnlyList<ClassRow> rows, Words words)
    {
        Student[] students = [.. rows.Select((row, place) => new Student(place, row))];
        IReadOnlyList<ClassTask> tasks = ClassTask.Of(students);
        return Page.Render(
            new
            {
                Spread = ScoreSpread.Of(students, words),
                Mistakes = CommonMistake.Of(students),
                Concerns = Concern.Of(students),
                Tasks = tasks,
                Rows = students.Select(student => new
                {
                    Student = student,
                    Scores = tasks.Select(task => student.Tasks.FirstOrDefault(own => own.Id == task.Id)).ToArray(),
                    Notes = Concern.About(student).Select(note => note.Kind).ToArray(),
                }).ToArray(),
                GradedWith = rows.Select(row => row.Report).Where(report => report is not null).DistinctBy(report => (report!.Exam, report.Rubric)).ToArray(),
            },
            words);
    }
}
