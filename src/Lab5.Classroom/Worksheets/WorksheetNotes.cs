using System.Text;
using Lab5.Classroom.Students;
using Lab5.Classroom.Text;
using Lab5.Grading.Language;

namespace Lab5.Classroom.Worksheets;

/// <summary>What the instructor should know about a filled worksheet before uploading it.</summary>
internal sealed class WorksheetNotes(FilledWorksheet filled, RowMatching matching, Words words)
{
    private readonly Worksheet original = filled.Original;
    private readonly Layout layout = filled.Original.Layout;

    /// <summary>What to choose on the site's page for the import.</summary>
    public IEnumerable<string> ImportSettings
    {
        get
        {
            char separator = original.Sheet.Separator;
            bool isUsualForm = original.File.Encoding is UTF8Encoding && separator == ',';
            if (layout.Site == Site.Moodle && !isUsualForm)
            {
                yield return Say("settings", original.File.EncodingName, separator == '\t' ? "Tab" : separator);
            }

            if (filled.HasEarlierGrades)
            {
                yield return Say("tick");
            }
        }
    }

    /// <param name="students">Those who were graded in this run.</param>
    public IEnumerable<string> About(IEnumerable<Student> students)
    {
        string? total = layout.Site == Site.Canvas ? CanvasLayout.WordsOfTotalIn(layout.GradeTitle) : null;
        IEnumerable<GradeRow> notSubmitted = filled.Filled
            .Where(row => row.Status is { IsNotSubmitted: true } && matching.IsClaimed(row));
        IEnumerable<GradeRow> unclaimed = layout.Rows.Where(row => !matching.IsClaimed(row)).Except(filled.Filled);
        IEnumerable<Student> withoutRow = students.Where(student => matching.RowsOf(student).Count == 0);
        return
        [
            "",
            Say("filled", layout.Site, filled.Filled.Count, layout.Rows.Count, layout.GradeTitle),
            .. Listing.NoteIf(original.File.EncodingIsGuessed, Say("guessed", original.File.EncodingName)),
            .. Listing.NoteIf(total is not null, Say("dropped-column", layout.GradeTitle, total ?? "")),
            .. Listing.NoteIf(filled.AddedColumn is not null, Say("added-column", filled.AddedColumn ?? "")),
            .. Listing.NoteIf(layout.Moodle is { Language: null }, Say("unknown-language")),
            .. Listing.Of(Say("replaced"), filled.Replaced.Select(one => $"{one.Row}: {one.Before} → {one.After}")),
            .. Listing.Of(Say("marked"), filled.Marked.Select(one => $"{one.Row}: {one.Mark}")),
            .. Listing.Of(Say("locked"), filled.Locked),
            .. Listing.Of(Say("not-submitted"), notSubmitted.Select(row => $"{row}: {row.Status!.State}")),
            .. Listing.Of(Say("commented"), filled.Commented),
            .. Listing.Of(Say("no-submission"), unclaimed),
            .. Listing.Of(Say("no-row"), withoutRow.Select(WithWhyNoRow)),
        ];
    }

    private string WithWhyNoRow(Student student)
    {
        if (student.OtherReading is { } other)
        {
            return $"{student}: {words["classroom.note.other-id", other.Id]}";
        }

        GradeRow? withSameId = layout.Site == Site.Moodle ? matching.RowWithIdOf(student) : null;
        return withSameId is null ? $"{student}" : $"{student}: {Say("other-name", withSameId)}";
    }

    private string Say(string key, params object[] arguments) => words[$"classroom.worksheet.{key}", arguments];
}
