using Lab5.Classroom.Students;
using Lab5.Classroom.Text;
using Lab5.Grading.Language;

namespace Lab5.Classroom.Outputs;

/// <summary>What to upload, where, and in which order.</summary>
/// <param name="ImportSettings">What to choose when importing the worksheet. Null when there is no worksheet.</param>
internal sealed record UploadSteps(Site? Site, IEnumerable<string>? ImportSettings, bool HasFeedbackZip)
{
    public bool GraderFailed { get; init; }

    public IEnumerable<string> Lines(Words words)
    {
        if (Site is null)
        {
            return [];
        }

        string[] keys = [.. GraderFailed ? ["run-again"] : Array.Empty<string>(), .. Keys()];
        IEnumerable<string> steps = keys.Select((key, index) => $"{index + 1}. {Text(key)}");
        return Listing.Of(words["classroom.upload.heading", Site], steps);

        string Text(string key)
        {
            IEnumerable<string> settings = key == "moodle-grades" ? ImportSettings! : [];
            return string.Join(' ', settings.Prepend(words[$"classroom.upload.{key}"]));
        }
    }

    /// <summary>A feedback file makes Moodle's grade newer than the worksheet, so the grades go first.</summary>
    private string[] Keys()
    {
        bool hasWorksheet = ImportSettings is not null;
        return Site switch
        {
            Students.Site.Moodle when hasWorksheet && HasFeedbackZip => ["moodle-grades", "moodle-pages"],
            Students.Site.Moodle when hasWorksheet => ["moodle-grades"],
            Students.Site.Moodle when HasFeedbackZip => ["moodle-get-worksheet", "moodle-pages-unless-teams"],
            Students.Site.Moodle => ["moodle-get-worksheet"],
            Students.Site.Canvas => [hasWorksheet ? "canvas-grades" : "canvas-get-gradebook", "canvas-pages"],
            Students.Site.Brightspace when HasFeedbackZip => ["grades-by-hand", "brightspace-pages"],
            _ => ["grades-by-hand", "pages-by-hand"],
        };
    }
}
