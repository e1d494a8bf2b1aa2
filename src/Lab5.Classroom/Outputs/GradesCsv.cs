using Lab5.Classroom.Csv;
using Lab5.Classroom.Finals;
using Lab5.Classroom.Results;
using Lab5.Classroom.Students;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;

namespace Lab5.Classroom.Outputs;

/// <summary><c>grades.csv</c>. Scripts count on the order of its columns, so a new one goes last.</summary>
internal static class GradesCsv
{
    public static string Write(IReadOnlyList<Grade> grades, Words words)
    {
        string[] tasks = [.. grades.SelectMany(TasksOf).Select(task => task.Id).Distinct()];
        string[] header = ["student", "id", "score", "max-score", .. tasks, "report", "note", "final"];
        return CsvText.ForSpreadsheet([header, .. grades.Select(Row)]);

        string?[] Row(Grade grade) =>
        [
            grade.Student.Name,
            grade.Student.Id,
            CellNumber.Write(grade.Score.Earned),
            grade.Score.Value is null ? null : CellNumber.Write(grade.Score.MaxScore),
            .. tasks.Select(id => CellNumber.Write(TasksOf(grade).FirstOrDefault(task => task.Id == id)?.Score)),
            grade.HasPage ? StudentFiles.PageOf(grade.Student) : null,
            string.Join(' ', Notes(grade, words).Where(note => !string.IsNullOrEmpty(note))),
            CellNumber.Write(grade.Score.Value),
        ];
    }

    private static IReadOnlyList<TaskReport> TasksOf(Grade grade) => grade.Work?.Report?.Tasks ?? [];

    private static string?[] Notes(Grade grade, Words words)
    {
        bool isLate = grade.Score.Lateness is { Days: > 0 } or { Doubt: LatenessDoubt.UnknownLength };
        return
        [
            grade.Work is null ? words["classroom.note.no-work"] : grade.Work.Entry.WhyUnscored,
            grade is { IsSubmission: false, Work.Student: var team } ? words["classroom.note.member", team] : null,
            grade.Student.OtherReading is { } other ? words["classroom.note.other-id", other.Id] : null,
            grade.Work is { IsAmbiguous: true } ? words["classroom.note.ambiguous"] : null,
            isLate && grade.Score.LatePercent == 0 ? words["classroom.note.late"] : null,
            grade.Score.Explanation(words),
        ];
    }
}
