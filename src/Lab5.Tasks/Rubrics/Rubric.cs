using Lab5.Compiler;
using Lab5.Grading.Files;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Rubrics;

/// <summary>Which tasks count, the points for each check, and the limits.</summary>
/// <param name="Code">What all tasks may use, beyond or short of the built-in list.</param>
public sealed record Rubric(IReadOnlyList<RubricTask> Tasks, Limits Limits, CodeRules Code, string? Language = null)
{
    public const int CurrentVersion = 1;

    /// <summary>Of what decides a score, so comments, layout and the language leave it alone.</summary>
    public string Hash => ShortHash.Of(FormattableString.Invariant(
        $"{Limits.SecondsPerCall} {Limits.MemoryMegabytes} {Limits.CompileSeconds} {Spell(Code)} {string.Join(' ', Tasks.Select(Spell))}"));

    /// <summary>These tasks at their own points, under the usual limits.</summary>
    public static Rubric Of(IEnumerable<LabTask> tasks) =>
        new([.. tasks.Select(task => new RubricTask(task, task.Checks.ToDictionary(check => check.Id, check => check.Points), CodeRules.None))], new Limits(), CodeRules.None);

    /// <param name="name"><c>core</c>, <c>full</c>, <c>all</c> or a file.</param>
    /// <exception cref="InputException">The file is missing or wrong.</exception>
    public static Rubric Named(string name, Syllabus syllabus) => name.ToUpperInvariant() switch
    {
        "CORE" => Of(syllabus.Core),
        "FULL" => Of([.. syllabus.Core, .. syllabus.Further]),
        "ALL" => Of(syllabus.Tasks),
        _ when File.Exists(name) => RubricFile.Parse(SavedText.Read(name), name, syllabus),
        _ => throw new InputException($"There is no rubric '{name}'. Give core, full, all or a TOML file."),
    };

    private static string Spell(CodeRules rules) =>
        $"+{string.Join(',', rules.Allow.Order(StringComparer.Ordinal))} -{string.Join(',', rules.Forbid.Order(StringComparer.Ordinal))}";

    private static string Spell(RubricTask task) =>
        $"{task.Task.Id} {Spell(task.Code)} {string.Join(' ', task.Task.Checks.Select(check => FormattableString.Invariant($"{check.Id}={task.Points[check.Id]}")))}";
}

/// <param name="Points">For every check. One with 0 is left out of the report, and its answers only help to name mistakes.</param>
public sealed record RubricTask(LabTask Task, IReadOnlyDictionary<string, int> Points, CodeRules Code);

/// <param name="SecondsPerCall">CPU time for one call.</param>
/// <param name="CompileSeconds">CPU time for compiling one submission.</param>
public sealed record Limits(double SecondsPerCall = 0.25, int MemoryMegabytes = 256, double CompileSeconds = 15);
