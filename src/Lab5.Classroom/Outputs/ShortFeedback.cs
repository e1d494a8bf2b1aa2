using Lab5.Classroom.Csv;
using Lab5.Classroom.Finals;
using Lab5.Classroom.Results;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;

namespace Lab5.Classroom.Outputs;

/// <summary>A few sentences for a course site's comment: the score by task, the changes to it, the mistakes.</summary>
internal static class ShortFeedback
{
    private const int MostMistakes = 5;

    public static string Of(Grade grade, Words words)
    {
        IReadOnlyList<TaskReport> tasks = grade.Work?.Report?.Tasks ?? [];
        string[] mistakes = [.. tasks.SelectMany(MistakesIn).DistinctBy(one => one.Id).Select(one => one.Text)];
        string[] sentences =
        [
            words["classroom.feedback.total", FinalScore.Written(grade.Score.Value, words), grade.Score.MaxScore],
            tasks.Count == 0 ? "" : string.Join(", ", tasks.Select(ScoreOf)) + ".",
            grade.Score.Explanation(words),
            .. mistakes.Take(MostMistakes),
            mistakes.Length > MostMistakes ? words["classroom.feedback.more", mistakes.Length - MostMistakes] : "",
        ];
        return string.Join(' ', sentences.Where(sentence => sentence.Length > 0));
    }

    /// <summary><c>comments.csv</c>, for the sites that import no comments from a worksheet.</summary>
    public static string Table(IEnumerable<Grade> grades, Words words)
    {
        return CsvText.ForSpreadsheet(
            [["student", "id", "final", "comment", "report"], .. grades.Where(grade => grade.HasPage).Select(Row)]);

        string?[] Row(Grade grade) =>
        [
            grade.Student.Name,
            grade.Student.Id,
            CellNumber.Write(grade.Score.Value),
            Of(grade, words),
            StudentFiles.PageOf(grade.Student),
        ];
    }

    private static string ScoreOf(TaskReport task) =>
        FormattableString.Invariant($"{task.Title} {task.Score}/{task.MaxScore}");

    private static IEnumerable<(string Id, string Text)> MistakesIn(TaskReport task) =>
        task.Diagnoses.Select(mistake => (mistake.Id, $"{task.Title}: {mistake.Message}"));
}
