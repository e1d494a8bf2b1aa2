using System.Text.Json.Serialization;
using Lab5.Grading.Files;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Exams;

/// <summary>Every question with the reference's answer, and what is known of each mistake. It is only data.</summary>
/// <param name="Hash">Of all the rest. Reports quote it, and a file that was changed no longer fits it.</param>
public sealed record Exam(int SchemaVersion, string Hash, string Seed, IReadOnlyList<ExamTask> Tasks)
{
    public const int CurrentVersion = 1;

    public const string PublicSeed = Dice.PublicSeed;

    [JsonIgnore]
    public bool IsPublic => Seed == PublicSeed;

    /// <summary>An instructor's own task brings its part of the public exam along.</summary>
    /// <exception cref="InputException">The exam was made before the task was added.</exception>
    public ExamTask For(LabTask task)
    {
        if (IsPublic && task.Package?.Files.GetValueOrDefault(TaskPackage.ExamFile) is { } own)
        {
            return ExamFile.Parse(SavedText.Decode(own), $"the public exam of {task.Id}").Tasks[0];
        }

        string advice = task.Package is null
            ? "Make a new one with 'lab5 exam', or leave the task out of the rubric."
            : "Make a new one with 'lab5 exam' and the same --rubric, where the task's folder has its reference.";
        return Tasks.FirstOrDefault(held => held.Id == task.Id)
            ?? throw new InputException($"The exam has no task '{task.Id}'. {advice}");
    }
}

public sealed record ExamTask(string Id, IReadOnlyList<ExamCheck> Checks, IReadOnlyList<KnownMistake> Mistakes)
{
    /// <summary>A golden snapshot as the reference's answers draw it.</summary>
    public string Draw(Snapshot snapshot)
    {
        var answers = Checks.SelectMany(check => QuestionRuns.Unpack(check.Questions))
            .DistinctBy(item => item.Question)
            .ToDictionary();
        return snapshot.Draw(question => answers.GetValueOrDefault(question) ?? throw NotAsked(question));

        GraderFaultException NotAsked(Question question) =>
            new($"The snapshot '{snapshot.Name}' needs {question.Call}, which no check asks.");
    }
}

/// <param name="Questions">Smallest first, as <see cref="QuestionRuns"/> packs them.</param>
public sealed record ExamCheck(string Id, IReadOnlyList<string> Questions);

/// <param name="Fingerprints">Hashes of the wrong answers that its specimens give.</param>
/// <param name="Messages">By language.</param>
/// <param name="Sign">The name of a rule in the task's parts.</param>
public sealed record KnownMistake(
    string Id,
    IReadOnlyList<string> Fingerprints,
    IReadOnlyDictionary<string, string> Messages,
    string? Sign = null);
