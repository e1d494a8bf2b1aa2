using Lab5.Classroom.Students;
using Lab5.Classroom.Text;
using Lab5.Grading.Language;

namespace Lab5.Classroom.Finals;

/// <summary>What the instructor should know about late work and adjustments.</summary>
internal sealed class FinalNotes(IReadOnlyList<Grade> grades, FinalScores scores, Words words)
{
    /// <summary>A score that is set needs no days.</summary>
    private readonly Grade[] scored =
        [.. grades.Where(grade => grade.Score is { Earned: not null, Adjustment: null or { Set: null } })];

    public IEnumerable<string> Lines =>
    [
        .. Listing.Of(Say("changed"), grades.Where(IsChanged).Select(WithChange)),
        .. Listing.Of(Say("nothing-to-adjust"), grades.Where(HasIdleAdjustment).Select(grade => grade.Student)),
        .. scores.Policy is null ? WithoutPolicy() : WithPolicy(),
    ];

    public static bool IsChanged(Grade grade) =>
        grade.Score.Value is not null && (grade.Score.Adjustment is not null || grade.Score.LatePercent > 0);

    private static bool HasIdleAdjustment(Grade grade) => grade.Score is { Value: null, Adjustment: not null };

    private string WithChange(Grade grade)
    {
        string earned = FinalScore.Written(grade.Score.Earned, words);
        string final = FinalScore.Written(grade.Score.Value, words);
        return $"{grade.Student}: {earned} → {final}. {grade.Score.Explanation(words)}";
    }

    private IEnumerable<string> WithoutPolicy()
    {
        bool daysWereGiven = scores.Due is not null || scored.Any(grade => grade.Score.Adjustment?.DaysLate > 0);
        return Listing.NoteIf(daysWereGiven, Say("no-policy"));
    }

    private IEnumerable<string> WithPolicy()
    {
        bool moodleWithoutSheet = grades.All(grade => grade.Rows.Count == 0) && From(Site.Moodle).Any();
        bool hasUnusedTimes = scores.Due is null && scored.Any(grade => grade.Student.HandedIn is not null);
        IEnumerable<Student> takenOffInCanvas = From(Site.Canvas).Where(grade => grade.Score.LatePercent > 0)
            .Select(grade => grade.Student);
        return
        [
            .. Listing.Of(Say("unknown-length"), InDoubt(LatenessDoubt.UnknownLength)),
            .. Listing.Of(Say("maybe-one-more"), InDoubt(LatenessDoubt.MaybeOneMore)),
            .. Listing.Of(Say("unknown-time"), InDoubt(LatenessDoubt.UnknownTime)),
            .. Listing.Of(Say("canvas-policy"), takenOffInCanvas),
            .. Listing.NoteIf(moodleWithoutSheet, Say("needs-worksheet")),
            .. Listing.NoteIf(hasUnusedTimes, Say("needs-due")),
            .. scores.Due is { } due ? ["", Zone(due)] : Array.Empty<string>(),
        ];
    }

    private string Zone(Deadline due) =>
        due.Offset is null ? Say("due-on-site", due.Clock) : Say("due-in-zone", due.Clock, due.Offset);

    private IEnumerable<Grade> From(Site site) => scored.Where(grade => grade.Student.Site == site);

    private IEnumerable<Student> InDoubt(LatenessDoubt doubt) =>
        scored.Where(grade => grade.Score.Lateness.Doubt == doubt).Select(grade => grade.Student);

    private string Say(string key, params object[] arguments) => words[$"classroom.final.{key}", arguments];
}
