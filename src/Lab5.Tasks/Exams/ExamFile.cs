using System.Text.Json;
using System.Text.Json.Serialization;
using Lab5.Grading.Files;

namespace Lab5.Grading.Exams;

/// <summary>An exam as JSON.</summary>
public static partial class ExamFile
{
    private static readonly ExamShapes Shape = new(VersionedJson.Layout());

    public static Exam Seal(string seed, IReadOnlyList<ExamTask> tasks) =>
        new(Exam.CurrentVersion, HashOf(seed, tasks), seed, tasks);

    public static string Write(Exam exam) => JsonSerializer.Serialize(exam, Shape.Exam) + "\n";

    /// <exception cref="InputException">The file is no exam, or was changed after it was made.</exception>
    public static Exam Read(string path)
    {
        Exam exam = Parse(SavedText.Read(path), path);
        if (exam.Tasks.All(IsWhole) && exam.Hash == HashOf(exam.Seed, exam.Tasks))
        {
            return exam;
        }

        throw new InputException(
            $"'{path}' was changed or damaged after it was made: its hash does not fit. "
            + "Make it again with 'lab5 exam'.");
    }

    public static Exam Parse(string json, string name) =>
        VersionedJson.Read(json, name, "an exam", Exam.CurrentVersion, Shape.Exam);

    /// <summary>Opens the exam that is built into the tool. It is trusted, and a task is read when needed.</summary>
    /// <param name="json">UTF-8, as <see cref="Write"/> gave it.</param>
    public static Exam OpenBuiltIn(Stream json)
    {
        byte[] bytes = new byte[json.Length];
        json.ReadExactly(bytes);
        var reader = new Utf8JsonReader(bytes);
        var header = new List<string>();
        while (reader.Read() && reader.TokenType != JsonTokenType.StartArray)
        {
            if (reader.TokenType == JsonTokenType.String)
            {
                header.Add(reader.GetString()!);
            }
        }

        var tasks = new LazyExamTasks(bytes.AsMemory((int)reader.BytesConsumed), reader.CurrentState, Shape.ExamTask);
        return new Exam(Exam.CurrentVersion, Hash: header[0], Seed: header[1], tasks);
    }

    private static bool IsWhole(ExamTask? task) =>
        task is not null && !task.Checks.Contains(null) && !task.Mistakes.Contains(null);

    /// <summary>Of the content and not of the JSON, so that neither an editor nor a new layout changes it.</summary>
    private static string HashOf(string seed, IReadOnlyList<ExamTask> tasks) =>
        ShortHash.Of(string.Join('\n', tasks.SelectMany(LinesOf).Prepend(seed)));

    private static IEnumerable<string?> LinesOf(ExamTask task) =>
    [
        task.Id,
        .. task.Checks.SelectMany(check => check.Questions.Prepend(check.Id)),
        .. task.Mistakes.SelectMany(LinesOf),
    ];

    private static IEnumerable<string?> LinesOf(KnownMistake mistake) =>
    [
        mistake.Id,
        mistake.Sign,
        .. mistake.Fingerprints,
        .. mistake.Messages
            .OrderBy(message => message.Key, StringComparer.Ordinal)
            .Select(message => $"{message.Key} {message.Value}"),
    ];

    [JsonSerializable(typeof(Exam))]
    private sealed partial class ExamShapes : JsonSerializerContext;
}
