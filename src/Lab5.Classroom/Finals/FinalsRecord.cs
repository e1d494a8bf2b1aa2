using System.Text.Json;
using System.Text.Json.Serialization;
using Lab5.Classroom.Results;
using Lab5.Classroom.Students;
using Lab5.Grading;
using Lab5.Grading.Files;
using Lab5.Grading.Rubrics;

namespace Lab5.Classroom.Finals;

/// <summary>
/// The final scores of the last run that finished, and what they came from. Unlike the manifest it outlives a run
/// that is stopped, so the next one can still tell what has changed.
/// </summary>
internal sealed partial record FinalsRecord(
    int SchemaVersion,
    GradingTerms Terms,
    IReadOnlyList<RecordedFinal> Students,
    LatePolicy? Late = null)
{
    public const string FileName = "lab5-finals.json";

    private const int CurrentVersion = 1;

    private static readonly FinalsShapes Shape = new(VersionedJson.Layout());

    public static FinalsRecord Of(Manifest manifest, IEnumerable<Grade> grades) =>
        new(CurrentVersion, manifest.Terms, [.. grades.Select(RecordedFinal.Of)], manifest.Late);

    /// <summary>What the folder knows of its last finished run. Null when there was none.</summary>
    public static FinalsRecord? In(string folder) =>
        ClassFolder.IsOne(folder) ? Read(Path.Combine(folder, FileName)) ?? FromResults(folder) : null;

    public string ToJson() => JsonSerializer.Serialize(this, Shape.FinalsRecord) + "\n";

    /// <summary>No grade depends on this file, so a damaged one counts as none.</summary>
    private static FinalsRecord? Read(string file)
    {
        try
        {
            var read = VersionedJson.Read(SavedText.Read(file), file, "a record", CurrentVersion, Shape.FinalsRecord);
            return read.Students.All(one => one is not null && StudentKeys.IsKey(one.Student.Key)) ? read : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>Release 1.0 wrote no such record. Its final scores are the earned ones.</summary>
    private static FinalsRecord? FromResults(string folder)
    {
        Manifest manifest = ClassFolder.ManifestOf(folder);
        return manifest.Finished ? Of(manifest, manifest.Students.Select(GradeOf)) : null;

        Grade GradeOf(Entry entry)
        {
            var files = new StudentFiles(folder, entry.Student.Key);
            Outcome work = entry.Inputs is not null && files.Current(entry.Inputs) is { } saved
                ? Outcome.Scored(entry, saved.Report, reused: true)
                : new Outcome(entry);
            var score = new FinalScore(work.Report?.Score, work.Report?.MaxScore ?? 0, Lateness.OnTime, 0, null);
            return new Grade(entry.Student, work, score, []);
        }
    }

    [JsonSerializable(typeof(FinalsRecord))]
    private sealed partial class FinalsShapes : JsonSerializerContext;
}

/// <param name="Work">A hash of the graded source.</param>
/// <param name="Team">The key of the submission, for a member with a score of their own.</param>
internal sealed record RecordedFinal(
    Student Student,
    int? Earned = null,
    decimal? Final = null,
    string? Work = null,
    bool GraderFailed = false,
    int DaysLate = 0,
    decimal? Add = null,
    decimal? Set = null,
    bool DaysGiven = false,
    string? Team = null)
{
    public static RecordedFinal Of(Grade grade) => new(
        new Student(grade.Student.Key, grade.Student.Name, Id: grade.Student.Id),
        grade.Score.Earned,
        grade.Score.Value,
        grade.Work?.Work,
        grade.Work?.Entry.GraderFailed ?? false,
        grade.Score.Lateness.Days,
        grade.Score.Adjustment?.Add,
        grade.Score.Adjustment?.Set,
        grade.Score.Adjustment?.DaysLate is not null,
        grade.IsSubmission ? null : grade.Work?.Student.Key);
}
