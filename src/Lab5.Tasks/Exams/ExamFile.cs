using System.Text.Json;
using System.Text.Json.Serialization;
using Lab5.Grading.Files;

namespace Lab5.Grading.Exams;

/// <summary>An exam as JSON.</summary>
public static partial class ExamFile
{
    private static readonly ExamShapes Shape = new(VersionedJson.Layout());

    public static Exam Seal(string seed, IReadOnlyList<ExamTask> tasks) => new(Exam.CurrentVersion, HashOf(seed, tasks), seed, tasks);

    public static string Write(Exam exam) => JsonSerializer.Serialize(exam, Shape.Exam) + "\n";

    /// <exception cref="InputException">The file is no exam, or was changed after it was made.</exception>
    public static Exam Read(string path)
    {
        Exam exam = Parse(SavedText.Read(path), path);
        bool whole = exam.Tasks.All(task => task is not null && !task.Checks.Contains(null) && !task.Mistakes.Contains(null));
        return whole && exam.Hash == HashOf(exam.Seed, exam.Tasks)
            ? exam
            : throw new InputException($"'{path}' was changed or damaged after it was made: its hash does not fit. Make it again with 'lab5 exam'.");
    }

    public static Exam Parse(string json, string name) => VersionedJson.Read(json, name, "an exam", Exam.CurrentVersion, Shape.Exam);

    /// <summary>Of the content and not of the JSON, so that neither an editor nor a later release's layout changes it.</summary>
    private static string HashOf(string seed, IReadOnlyList<ExamTask> tasks) => ShortHash.Of(string.Join('\n', tasks.SelectMany<ExamTask, string?>(task =>
    [
        task.Id,
        .. task.Checks.SelectMany(check => check.Questions.Prepend(check.Id)),
        .. task.Mistakes.SelectMany<KnownMistake, string?>(mistake =>
            [mistake.Id, mistake.Sign, .. mistake.Fingerprints, .. mistake.Messages.OrderBy(message => message.Key, StringComparer.Ordinal).Select(message => $"{message.Key} {message.Value}")]),
    ]).Prepend(seed)));

    [JsonSerializable(typeof(Exam))]
    private sealed partial class ExamShapes : JsonSerializerContext;
}
