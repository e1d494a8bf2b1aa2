using Lab5.Classroom.Csv;

namespace Lab5.Classroom.Worksheets;

/// <summary>The titles of a grading worksheet's columns in one of Moodle's language packs.</summary>
internal sealed record MoodleLanguage
{
    private static readonly MoodleLanguage[] Known =
    [
        new()
        {
            Identifier = "Identifier",
            FullName = "Full name",
            Status = ["Status"],
            Team = ["Group"],
            DueDate = ["Due date"],
            Grade = "Grade",
            Maximum = "Maximum grade",
            Scale = "Scale",
            CanBeChanged = "Grade can be changed",
            No = "No",
            WorkModified = "Last modified (submission)",
            GradeModified = "Last modified (grade)",
            Comments = "Feedback comments",
        },
        new()
        {
            Identifier = "Идентификатор",
            FullName = "Полное имя",
            Status = ["Статус", "Состояние"],
            Team = ["Группы", "Группа"],
            DueDate = ["Последний срок сдачи", "Срок сдачи"],
            Grade = "Оценка",
            Maximum = "Максимальная оценка",
            Scale = "Шкала",
            CanBeChanged = "Оценка может быть изменена",
            No = "Нет",
            WorkModified = "Последнее изменение (ответ)",
            GradeModified = "Последнее изменение (оценка)",
            Comments = "Отзыв в виде комментария",
        },
        new()
        {
            Identifier = "ID",
            FullName = "Vollständiger Name",
            Status = ["Status"],
            Team = ["Gruppe"],
            DueDate = ["Fälligkeitsdatum", "Abgabetermin"],
            Grade = "Bewertung",
            Maximum = "Bestwertung",
            Scale = "Skala",
            CanBeChanged = "Bewertung kann geändert werden",
            No = "Nein",
            WorkModified = "Zuletzt geändert (Abgabe)",
            GradeModified = "Zuletzt geändert (Bewertung)",
            Comments = "Feedback als Kommentar",
        },
    ];

    public required string Identifier { get; init; }

    public required string FullName { get; init; }

    public required string[] Status { get; init; }

    public required string[] Team { get; init; }

    /// <summary>Moodle adds this column when deadlines differ between students.</summary>
    public required string[] DueDate { get; init; }

    public required string Grade { get; init; }

    public required string Maximum { get; init; }

    public required string Scale { get; init; }

    public required string CanBeChanged { get; init; }

    /// <summary>The value under <see cref="CanBeChanged"/> for a locked grade.</summary>
    public required string No { get; init; }

    public required string WorkModified { get; init; }

    public required string GradeModified { get; init; }

    public required string Comments { get; init; }

    /// <summary>The language in which this row is a header, if any.</summary>
    public static MoodleLanguage? Of(SheetRow row) => Array.Find(Known, language =>
        row.ColumnOf(language.Identifier) is not null
        && row.ColumnOf(language.Grade, language.Maximum, language.Scale) is not null);
}
