using System.Text.Json;
using System.Text.Json.Serialization;
using Lab5.Classroom.Students;
using Lab5.Classroom.Text;
using Lab5.Grading;
using Lab5.Grading.Files;
using Lab5.Grading.Rubrics;

namespace Lab5.Classroom.Results;

/// <summary>What a class folder holds and how it was graded. Equal runs write equal bytes.</summary>
/// <param name="Class">A hash of all the students, those of other shards too.</param>
/// <param name="Finished">Until it is set, no entry has an outcome.</param>
/// <param name="MaxScore">The rubric's. With it and <paramref name="Late"/>, a merge needs no rubric.</param>
/// <param name="Due">The deadline as given to the run.</param>
/// <param name="Adjusted">The run had a file of adjustments.</param>
internal sealed partial record Manifest(
    int SchemaVersion,
    GradingTerms Terms,
    string Class,
    Shard Shard,
    bool Finished,
    IReadOnlyList<Entry> Students,
    int? MaxScore = null,
    LatePolicy? Late = null,
    string? Due = null,
    bool Adjusted = false)
{
    public const int CurrentVersion = 1;

    private static readonly Shapes Shape = new(VersionedJson.Layout());

    public static string HashOf(IEnumerable<Student> students) =>
        Fingerprint.Of(students.SelectMany(student => new[] { student.Key, student.Name }));

    /// <exception cref="InputException">The file is damaged, or comes from a newer release.</exception>
    public static Manifest Read(string path)
    {
        const string Kind = "the record of a graded class";
        Manifest read = VersionedJson.Read(SavedText.Read(path), path, Kind, CurrentVersion, Shape.Manifest);

        // A key becomes the name of files that are written and deleted.
        bool hasSafeKeys = read.Students.All(entry => entry is not null && StudentKeys.IsKey(entry.Student.Key));
        return hasSafeKeys && read.Shard.IsPossible
            ? read
            : throw new InputException($"'{path}' is damaged: it has a key or a shard that lab5 never writes.");
    }

    public string ToJson() => JsonSerializer.Serialize(this, Shape.Manifest) + "\n";

    [JsonSerializable(typeof(Manifest))]
    private sealed partial class Shapes : JsonSerializerContext;
}

/// <param name="Inputs">A hash of the work and the terms; null when there is no score.</param>
/// <param name="WhyUnscored">Why the work could not be read, or what the grader failed at.</param>
/// <param name="GraderFailed">The missing score is not the student's doing.</param>
internal sealed record Entry(
    Student Student,
    string? Inputs = null,
    string? WhyUnscored = null,
    bool GraderFailed = false);
