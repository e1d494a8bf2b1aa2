using Lab5.Grading.Files;
using Lab5.Grading.Language;
using Lab5.Grading.Submissions;
using Lab5.Grading.Tasks;

namespace Lab5.Authoring;

/// <param name="Tasks">Where the mistake can be named.</param>
public sealed record Mistake(string Id, IReadOnlyDictionary<string, string> Messages, string? Sign, IReadOnlyList<LabTask> Tasks, IReadOnlyList<Specimen> Specimens);

/// <summary>The reference with one mistake put in.</summary>
/// <param name="Tasks">The tasks that it breaks.</param>
/// <param name="Fingerprinted">Whether the exam keeps a hash of its wrong answers.</param>
public sealed record Specimen(Submission Submission, IReadOnlyList<LabTask> Tasks, bool Fingerprinted);

/// <summary>Reads one file of <c>reference/mistakes</c>, which docs/mistakes.md describes.</summary>
internal static class MistakeFile
{
    public static Mistake Read(string path, string id, Submission solution, Syllabus syllabus)
    {
        TomlValue root = TomlValue.Parse(SavedText.Read(path), path).AllowOnly("sign", "message", "specimen");
        TomlValue message = root.Required("message");
        message.Required(Words.English);
        if (message.Members.FirstOrDefault(text => string.IsNullOrWhiteSpace(text.Text)) is { } empty)
        {
            throw empty.Error($"the message '{empty.Key}' is empty, so a student would be told nothing.");
        }

        LabTask? own = syllabus.Find(id.Split('/')[0]);
        string? sign = root["sign"]?.Text;
        LabTask[] signed = [.. (own is null ? syllabus.Tasks : [own]).Where(task => task.Parts.Any(part => part.Signs.Any(known => known.Name == sign)))];
        if (sign is not null && signed.Length == 0)
        {
            throw root["sign"]!.Error($"no part of the task has a sign '{sign}'.");
        }

        Specimen[] specimens =
        [
            .. root.Required("specimen").Items.Select((table, i) =>
                ReadSpecimen(table.AllowOnly("tasks", "file", "replace", "with", "fingerprint"), $"{id} #{i + 1}", solution, syllabus, own, fingerprinted: sign is null)),
        ];
        return new Mistake(
            id,
            message.Members.ToDictionary(text => text.Key.ToLowerInvariant(), text => text.Text.Trim().ReplaceLineEndings(" ")),
            sign,
            [.. signed.Union(specimens.SelectMany(specimen => specimen.Tasks))],
            specimens.Length > 0 ? specimens : throw root.Error("a mistake needs at least one [[specimen]]."));
    }

    private static Specimen ReadSpecimen(TomlValue table, string name, Submission solution, Syllabus syllabus, LabTask? own, bool fingerprinted)
    {
        LabTask[] tasks = table["tasks"] is { } listed ? [.. listed.OneOrMany.Select(item => syllabus.Find(item.Text) ?? throw item.Error(syllabus.NoSuchTask(item.Text)))]
            : own is not null ? [own]
            : [];
        if (tasks.Length == 0)
        {
            throw table.Error("the mistake's folder is not named after a task, so the specimen must list its 'tasks'.");
        }

        string file = table["file"]?.Text ?? tasks[0].FileName;
        SourceFile original = solution.Files.FirstOrDefault(source => Path.GetFileName(source.Path) == file) ?? throw table.Error($"the reference has no file '{file}'.");
        (IReadOnlyList<TomlValue> olds, IReadOnlyList<TomlValue> news) = (table.Required("replace").OneOrMany, table.Required("with").OneOrMany);
        if (olds.Count != news.Count)
        {
            throw table.Error("'replace' and 'with' must list as many texts as each other.");
        }

        string text = olds.Zip(news).Aggregate(original.Text, (changed, edit) => changed.Split(edit.First.Text) is [var before, var after]
            ? before + edit.Second.Text + after
            : throw edit.First.Error($"this text must occur exactly once in {file}."));
        return new Specimen(
            new Submission(name, [.. solution.Files.Select(source => source == original ? source with { Text = text } : source)]),
            tasks,
            table["fingerprint"]?.Truth ?? fingerprinted);
    }
}
