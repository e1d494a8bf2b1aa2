using Lab5.Classroom.Finals;
using Lab5.Classroom.Results;
using Lab5.Classroom.Students;
using Lab5.Classroom.Text;
using Lab5.Classroom.Worksheets;
using Lab5.Formats;
using Lab5.Formats.Overview;
using Lab5.Grading.Files;
using Lab5.Grading.Language;
using Student = Lab5.Classroom.Students.Student;

namespace Lab5.Classroom.Outputs;

/// <summary>Writes the files about the whole class, and keeps the list of them for the instructor.</summary>
internal sealed class ClassFiles(ClassFolder folder, IReadOnlyList<Grade> grades, Words words)
{
    private readonly List<(string Name, string What)> written = [];

    public IEnumerable<string> Lines => Listing.Of(
        words["classroom.files.heading", folder.At("")],
        written.Select(file => $"{file.Name,-16}{words[$"classroom.files.{file.What}"]}"));

    /// <summary>The site that the download came from.</summary>
    private Site? DownloadSite => grades.Select(grade => grade.Student.Site).FirstOrDefault(site => site is not null);

    public void Mention(string name, string what) => written.Add((name, what));

    public void Write(string name, string what, string text)
    {
        WholeFile.Write(folder.At(name), text);
        Mention(name, what);
    }

    /// <summary>The pages of those who have a final score and no report under their own name.</summary>
    public void WritePagesAlone()
    {
        foreach (Grade grade in grades.Where(grade => grade.HasPage && !grade.HasOwnReport))
        {
            Entry? team = grade.Work?.Entry;
            SavedResult? saved = team?.Inputs is { } inputs ? folder.Of(team.Student).Current(inputs) : null;
            string page = saved is null
                ? grade.Score.Steps(words)!.AsPage(grade.Student.Name, words)
                : StudentPage.Write(saved.Report, grade.Score.Steps(words));
            folder.ToChange(grade.Student).SavePageAlone(page);
        }
    }

    /// <param name="similar">Null for a shard, which has only a part of the class to compare.</param>
    public void WriteDashboard(SimilarReport? similar)
    {
        Grade[] submissions = [.. grades.Where(grade => grade.IsSubmission)];
        ILookup<string, Grade> byName = grades.ToLookup(grade => grade.Student.Name);
        ClassRow[] rows = [.. submissions.Select(RowOf)];
        ChangedScore[] changed = [.. grades.Where(FinalNotes.IsChanged).Select(ChangeOf)];
        IReadOnlyList<SimilarView> groups = similar?.ForDashboard(folder, RowOf) ?? [];
        Write(ClassFolder.Index, "index", Dashboard.Write(rows, changed, groups, words));

        ClassRow RowOf(Grade grade) => new(
            byName[grade.Student.Name].Count() > 1 ? grade.Student.ToString() : grade.Student.Name,
            grade.HasPage ? StudentFiles.PageOf(grade.Student) : null,
            grade.Work?.Report,
            grade.Work?.Entry.WhyUnscored);

        ChangedScore ChangeOf(Grade grade) => new(
            RowOf(grade),
            FinalScore.Written(grade.Score.Earned, words),
            FinalScore.Written(grade.Score.Value, words),
            grade.Score.Explanation(words));
    }

    public void WriteSimilar(SimilarReport? similar)
    {
        if (similar is not null)
        {
            Write(ClassFolder.Similar, "similar", similar.ToCsv());
        }
    }

    public FilledWorksheet WriteWorksheet(Worksheet worksheet)
    {
        var filled = new FilledWorksheet(worksheet);
        IEnumerable<(GradeRow Row, Grade Grade)> cells =
            from grade in grades
            where grade.Score.Value is not null
            from row in grade.Rows
            orderby row.Index
            select (row, grade);
        foreach ((GradeRow row, Grade grade) in cells)
        {
            filled.Fill(row, grade.Score.Value!.Value, grade.Score.MaxScore, ShortFeedback.Of(grade, words));
        }

        WholeFile.Write(folder.At(ClassFolder.Worksheet), filled.ToBytes());
        Mention(ClassFolder.Worksheet, "worksheet");
        return filled;
    }

    /// <summary>Writes what carries the feedback back to the site, and tells how to upload it.</summary>
    public UploadSteps WriteFeedback(FilledWorksheet? filled, IEnumerable<string>? importSettings)
    {
        Site? site = filled?.Original.Layout.Site ?? DownloadSite;
        IReadOnlyList<(string, Student)> pages =
            filled is null ? FeedbackZip.ForDownload(grades)
            : site == Site.Moodle ? FeedbackZip.ForMoodleRows(grades, filled.Filled)
            : [];
        if (pages.Count > 0)
        {
            WholeFile.Write(folder.At(ClassFolder.Feedback), FeedbackZip.Write(pages, folder));
            Mention(ClassFolder.Feedback, "feedback");
        }

        if (site != Site.Moodle)
        {
            Write(ClassFolder.Comments, "comments", ShortFeedback.Table(grades, words));
        }

        return new UploadSteps(site, importSettings, HasFeedbackZip: pages.Count > 0);
    }
}
