using Lab5.Compiler;
using Lab5.Grading.Files;
using Lab5.Grading.Language;
using Lab5.Grading.Submissions;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Rubrics;

/// <summary>Reads a rubric from TOML. Whatever it does not understand is an error with its line.</summary>
public static class RubricFile
{
    private const int MostPoints = 10_000;

    /// <summary>What a task's table may hold besides its checks.</summary>
    internal static IReadOnlyList<string> TaskKeys { get; } = ["allow", "forbid", "folder"];

    /// <param name="file">Its path, which a task's <c>folder</c> is relative to.</param>
    /// <exception cref="InputException">The text is no rubric.</exception>
    public static Rubric Parse(string text, string file, Syllabus syllabus)
    {
        TomlValue root = TomlValue.Parse(text, file);
        CheckVersion(root);
        root.AllowOnly("version", "language", "hints", "limits", "code", "late", "tasks");
        return new Rubric(
            root["tasks"] is { } tasks ? ReadTasks(tasks, file, syllabus) : Rubric.Of(syllabus.Core).Tasks,
            ReadLimits(root["limits"]?.AllowOnly("seconds-per-call", "memory-mb", "compile-seconds")),
            ReadRules(root["code"]?.AllowOnly("accept", "allow", "forbid")),
            root["language"] is { } language ? ReadLanguage(language) : null)
        {
            Accept = ReadAccept(root["code"]?["accept"]),
            Late = root["late"] is { } late ? LatePolicy.Read(late) : null,
            Hints = root["hints"] is { } hints ? HintLevels.Parse(hints.Text, hints.Error) : Hints.Line,
        };
    }

    private static void CheckVersion(TomlValue root)
    {
        const int Current = Rubric.CurrentVersion;
        TomlValue version = root["version"] ?? throw root.Error($"a rubric begins with the line: version = {Current}");
        if (version.Whole is < 1 or > Current)
        {
            throw version.Error(
                $"this rubric has format version {version.Whole}, and this lab5 reads up to {Current}. "
                + "Install a newer lab5.");
        }
    }

    private static RubricTask[] ReadTasks(TomlValue tasks, string file, Syllabus syllabus)
    {
        RubricTask[] counted =
        [
            .. NamedTasks.In(tasks, file, syllabus)
                .Select(task => ReadTask(task, tasks[task.Id]!))
                .Where(task => task.Points.Values.Sum() > 0),
        ];
        return counted.Length > 0
            ? counted
            : throw tasks.Error($"no task has any points. Name one, such as [tasks.{syllabus.Tasks[0].Id}].");
    }

    private static RubricTask ReadTask(LabTask task, TomlValue table)
    {
        table.AllowOnly([.. task.Checks.Select(check => check.Id), .. TaskKeys]);
        return new RubricTask(task, task.Checks.ToDictionary(check => check.Id, PointsOf), ReadRules(table));

        int PointsOf(Check check) => table[check.Id] is { } given ? Whole(given, 0, MostPoints) : check.Points;
    }

    private static Limits ReadLimits(TomlValue? table)
    {
        var usual = new Limits();
        return new Limits(
            table?["seconds-per-call"] is { } call ? Within(call, call.Number, 0.1, 60) : usual.SecondsPerCall,
            table?["memory-mb"] is { } memory ? Whole(memory, 64, 16_384) : usual.MemoryMegabytes,
            table?["compile-seconds"] is { } compile ? Within(compile, compile.Number, 5, 600) : usual.CompileSeconds);
    }

    private static CodeLanguages ReadAccept(TomlValue? accept) => accept is null
        ? CodeLanguages.CSharp
        : CodeLanguageNames.Parse([.. accept.OneOrMany.Select(name => name.Text)], accept.Error);

    private static CodeRules ReadRules(TomlValue? table) =>
        new(ReadNames(table?["allow"]), ReadNames(table?["forbid"]));

    private static string[] ReadNames(TomlValue? list) => [.. list?.Items.Select(ReadName) ?? []];

    private static string ReadName(TomlValue name) => name.Text == "*" || FrameworkNames.Has(name.Text)
        ? name.Text
        : throw name.Error(
            $"'{name.Text}' is no namespace, type or member of .NET. "
            + "Write it in full, such as System.Numerics.BigInteger.ModPow.");

    private static string ReadLanguage(TomlValue language)
    {
        string all = string.Join(", ", Words.Languages);
        return Words.Languages.FirstOrDefault(known => known.Equals(language.Text, StringComparison.OrdinalIgnoreCase))
            ?? throw language.Error($"there is no language '{language.Text}'. The languages are: {all}.");
    }

    private static int Whole(TomlValue value, int least, int most) => (int)Within(value, value.Whole, least, most);

    private static double Within(TomlValue value, double number, double least, double most)
    {
        FormattableString problem = $"'{value.Key}' must be from {least} to {most}, not {number}.";
        return number >= least && number <= most ? number : throw value.Error(FormattableString.Invariant(problem));
    }
}
