using Lab5.Compiler;
using Lab5.Grading.Files;
using Lab5.Grading.Language;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Rubrics;

/// <summary>Reads a rubric from TOML. Whatever it does not understand is an error with its line.</summary>
public static class RubricFile
{
    private const int MostPoints = 10_000;

    /// <exception cref="InputException">The text is no rubric.</exception>
    public static Rubric Parse(string text, string file, Syllabus syllabus)
    {
        TomlValue root = TomlValue.Parse(text, file);
        TomlValue version = root["version"] ?? throw root.Error($"a rubric begins with the line: version = {Rubric.CurrentVersion}");
        if (version.Whole is < 1 or > Rubric.CurrentVersion)
        {
            throw version.Error($"this rubric has format version {version.Whole}, and this lab5 reads up to {Rubric.CurrentVersion}. Install a newer lab5.");
        }

        root.AllowOnly("version", "language", "limits", "code", "tasks");
        return new Rubric(
            root["tasks"] is { } tasks ? ReadTasks(tasks, syllabus) : Rubric.Of(syllabus.Core).Tasks,
            ReadLimits(root["limits"]?.AllowOnly("seconds-per-call", "memory-mb", "compile-seconds")),
            ReadRules(root["code"]?.AllowOnly("allow", "forbid")),
            root["language"] is { } language ? ReadLanguage(language) : null);
    }

    private static RubricTask[] ReadTasks(TomlValue tasks, Syllabus syllabus)
    {
        if (tasks.Members.FirstOrDefault(member => syllabus.Find(member.Key) is null) is { } unknown)
        {
            throw unknown.Error(syllabus.NoSuchTask(unknown.Key));
        }

        RubricTask[] counted =
        [
            .. from task in syllabus.Tasks
               let table = tasks[task.Id]?.AllowOnly([.. task.Checks.Select(check => check.Id), "allow", "forbid"])
               where table is not null
               let points = task.Checks.ToDictionary(check => check.Id, check => table[check.Id] is { } given ? Whole(given, 0, MostPoints) : check.Points)
               where points.Values.Sum() > 0
               select new RubricTask(task, points, ReadRules(table)),
        ];
        return counted.Length > 0 ? counted : throw tasks.Error("no task has any points. Name one, such as [tasks.fermat].");
    }

    private static Limits ReadLimits(TomlValue? table)
    {
        var usual = new Limits();
        return new Limits(
            table?["seconds-per-call"] is { } call ? Within(call, call.Number, 0.1, 60) : usual.SecondsPerCall,
            table?["memory-mb"] is { } memory ? Whole(memory, 64, 16_384) : usual.MemoryMegabytes,
            table?["compile-seconds"] is { } compile ? Within(compile, compile.Number, 5, 600) : usual.CompileSeconds);
    }

    private static CodeRules ReadRules(TomlValue? table)
    {
        return new CodeRules(Names(table?["allow"]), Names(table?["forbid"]));

        static string[] Names(TomlValue? list) =>
        [
            .. from item in list?.Items ?? []
               select item.Text == "*" || FrameworkNames.Has(item.Text) ? item.Text
                   : throw item.Error($"'{item.Text}' is no namespace, type or member of .NET. Write it in full, such as System.Numerics.BigInteger.ModPow."),
        ];
    }

    private static string ReadLanguage(TomlValue language) =>
        Words.Languages.FirstOrDefault(known => known.Equals(language.Text, StringComparison.OrdinalIgnoreCase))
        ?? throw language.Error($"there is no language '{language.Text}'. The languages are: {string.Join(", ", Words.Languages)}.");

    private static int Whole(TomlValue value, int least, int most) => (int)Within(value, value.Whole, least, most);

    private static double Within(TomlValue value, double number, double least, double most) =>
        number >= least && number <= most ? number : throw value.Error(FormattableString.Invariant($"'{value.Key}' must be from {least} to {most}, not {number}."));
}
