using Lab5.Grading.Files;
using Lab5.Grading.Language;
using Lab5.Grading.Submissions;
using Lab5.Grading.Tasks;
using Lab5.Python.Naming;

namespace Lab5.Authoring;

/// <param name="Tasks">Where the mistake can be named.</param>
public sealed record Mistake(
    string Id,
    IReadOnlyDictionary<string, string> Messages,
    string? Sign,
    IReadOnlyList<LabTask> Tasks,
    IReadOnlyList<Specimen> Specimens);

/// <summary>The reference with one mistake put in.</summary>
/// <param name="Tasks">The tasks that it breaks.</param>
/// <param name="Fingerprinted">Whether the exam keeps a hash of its wrong answers.</param>
public sealed record Specimen(Submission Submission, IReadOnlyList<LabTask> Tasks, bool Fingerprinted)
{
    /// <summary>The file and line that it is written at.</summary>
    internal string Place { get; init; } = "";

    /// <summary>For a specimen in Python: the number of the one in C# that gives the same answers, if any.</summary>
    internal int? Twin { get; init; }
}

/// <summary>Reads one file of <c>reference/mistakes</c>, which docs/mistakes.md describes.</summary>
internal sealed class MistakeFile(string id, Submission solution, Syllabus syllabus)
{
    /// <summary>The task that the mistake's folder is named after, if any.</summary>
    private readonly LabTask? own = syllabus.Find(id.Split('/')[0]);

    private bool IsPython { get; init; }

    public static Mistake Read(string path, string id, Submission solution, Syllabus syllabus) =>
        new MistakeFile(id, solution, syllabus).Read(TomlValue.Parse(SavedText.Read(path), path));

    /// <summary>Reads one of <c>reference/python/mistakes</c>, where message and specimens are optional.</summary>
    /// <returns>Its tasks are those in which an edit may name it.</returns>
    public static Mistake ReadPython(string path, string id, Submission solution, Syllabus syllabus)
    {
        var file = new MistakeFile(id, solution, syllabus) { IsPython = true };
        TomlValue root = TomlValue.Parse(SavedText.Read(path), path).AllowOnly("named-by-edit", "message", "specimen");
        IReadOnlyList<TomlValue> tables = root["specimen"]?.Items ?? [];
        IReadOnlyList<LabTask> itsTasks = file.own is null ? syllabus.Tasks : [file.own];
        return new Mistake(
            id,
            root["message"] is { } message ? ReadMessages(message) : [],
            Sign: null,
            root["named-by-edit"]?.Truth == true ? itsTasks : [],
            [.. tables.Select((table, i) => file.ReadSpecimen(table, i + 1, hasSign: true))]);
    }

    private static Dictionary<string, string> ReadMessages(TomlValue message)
    {
        message.Required(Words.English);
        if (message.Members.FirstOrDefault(text => string.IsNullOrWhiteSpace(text.Text)) is { } empty)
        {
            throw empty.Error($"the message '{empty.Key}' is empty, so a student would be told nothing.");
        }

        return message.Members.ToDictionary(
            text => text.Key.ToLowerInvariant(),
            text => text.Text.Trim().ReplaceLineEndings(" "));
    }

    private static string Edited(SourceFile original, TomlValue table)
    {
        IReadOnlyList<TomlValue> olds = table.Required("replace").OneOrMany, news = table.Required("with").OneOrMany;
        if (olds.Count != news.Count)
        {
            throw table.Error("'replace' and 'with' must list as many texts as each other.");
        }

        string text = original.Text;
        foreach ((TomlValue old, TomlValue replacement) in olds.Zip(news))
        {
            text = text.Split(old.Text) is [var before, var after]
                ? before + replacement.Text + after
                : throw old.Error($"this text must occur exactly once in {Path.GetFileName(original.Path)}.");
        }

        return text;
    }

    private Mistake Read(TomlValue root)
    {
        root.AllowOnly("sign", "message", "specimen");
        Dictionary<string, string> messages = ReadMessages(root.Required("message"));
        TomlValue? sign = root["sign"];
        LabTask[] signed = sign is null ? [] : TasksWith(sign);
        IReadOnlyList<TomlValue> tables = root.Required("specimen").Items;
        Specimen[] specimens = [.. tables.Select((table, i) => ReadSpecimen(table, i + 1, hasSign: sign is not null))];
        if (specimens.Length == 0)
        {
            throw root.Error("a mistake needs at least one [[specimen]].");
        }

        LabTask[] tasks = [.. signed.Union(specimens.SelectMany(specimen => specimen.Tasks))];
        return new Mistake(id, messages, sign?.Text, tasks, specimens);
    }

    private LabTask[] TasksWith(TomlValue sign)
    {
        IEnumerable<LabTask> candidates = own is null ? syllabus.Tasks : [own];
        LabTask[] signed = [.. candidates.Where(task => task.Parts.Any(HasSign))];
        return signed.Length > 0 ? signed : throw sign.Error($"no part of the task has a sign '{sign.Text}'.");

        bool HasSign(Part part) => part.Signs.Any(known => known.Name == sign.Text);
    }

    private Specimen ReadSpecimen(TomlValue table, int number, bool hasSign)
    {
        table.AllowOnly("tasks", "file", "replace", "with", IsPython ? "twin" : "fingerprint");
        LabTask[] tasks = TasksBrokenBy(table);
        string file = table["file"]?.Text ?? FileOf(tasks[0]);
        SourceFile original = solution.Files.FirstOrDefault(source => Path.GetFileName(source.Path) == file)
            ?? throw table.Error($"the reference has no file '{file}'.");
        SourceFile edited = original with { Text = Edited(original, table) };
        SourceFile[] files = [.. solution.Files.Select(source => source == original ? edited : source)];
        return new Specimen(new Submission($"{id} #{number}", files), tasks, table["fingerprint"]?.Truth ?? !hasSign)
        {
            Place = table.Place,
            Twin = (int?)table["twin"]?.Whole,
        };
    }

    private string FileOf(LabTask task)
    {
        string definition = $"def {PythonNames.FunctionsOf(task).First()}(";
        SourceFile? defining = solution.Files.FirstOrDefault(source => source.Text.Contains(definition));
        return Path.GetFileName(IsPython ? defining?.Path ?? PythonNames.StubOf(task) : task.FileName);
    }

    private LabTask[] TasksBrokenBy(TomlValue table)
    {
        LabTask[] usual = own is null ? [] : [own];
        LabTask[] tasks = table["tasks"] is { } listed ? [.. listed.OneOrMany.Select(Named)] : usual;
        return tasks.Length > 0
            ? tasks
            : throw table.Error("the mistake's folder is not named after a task, so the specimen must list 'tasks'.");

        LabTask Named(TomlValue item) => syllabus.Find(item.Text) ?? throw item.Error(syllabus.NoSuchTask(item.Text));
    }
}
