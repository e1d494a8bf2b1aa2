using Lab5.Compiler;
using Lab5.Grading.Files;
using Lab5.Grading.Submissions;
using Lab5.Grading.Tasks;
using static System.FormattableString;

namespace Lab5.Grading.Rubrics;

/// <summary>Which tasks count, the points for each check, and the limits.</summary>
/// <param name="Code">What all tasks may use, beyond or short of the built-in list.</param>
public sealed record Rubric(IReadOnlyList<RubricTask> Tasks, Limits Limits, CodeRules Code, string? Language = null)
{
    public const int CurrentVersion = 1;

    /// <summary>Of what decides a score, so comments, layout, hints and the language leave it alone.</summary>
    public string Hash =>
        ShortHash.Of(string.Join(' ', [Spell(Limits), Spell(Code), .. Tasks.Select(Spell), .. Spell(Accept)]));

    /// <summary>The programming languages in which work counts.</summary>
    internal CodeLanguages Accept { get; init; } = CodeLanguages.CSharp;

    /// <summary>Changes a class's final scores and no report, so it is no part of <see cref="Hash"/>.</summary>
    internal LatePolicy? Late { get; init; }

    public Hints Hints { get; init; } = Hints.Line;

    /// <summary>The rubrics that need no file.</summary>
    internal static IReadOnlyList<string> BuiltInNames { get; } = ["core", "full", "all"];

    /// <summary>These tasks at their own points, under the usual limits.</summary>
    public static Rubric Of(IEnumerable<LabTask> tasks) =>
        new([.. tasks.Select(AtItsOwnPoints)], new Limits(), CodeRules.None);

    /// <param name="name"><c>core</c>, <c>full</c>, <c>all</c> or a file.</param>
    /// <exception cref="InputException">The file is missing or wrong.</exception>
    public static Rubric Named(string name, Syllabus syllabus) => name.ToUpperInvariant() switch
    {
        "CORE" => Of(syllabus.Core),
        "FULL" => Of([.. syllabus.Core, .. syllabus.Further]),
        _ when File.Exists(name) => RubricFile.Parse(SavedText.Read(name), name, syllabus),
        "ALL" => Of(syllabus.Tasks),
        _ => throw new InputException($"There is no rubric '{name}'. Give core, full, all or a TOML file."),
    };

    private static RubricTask AtItsOwnPoints(LabTask task) =>
        new(task, task.Checks.ToDictionary(check => check.Id, check => check.Points), CodeRules.None);

    private static string Spell(Limits limits) =>
        Invariant($"{limits.SecondsPerCall} {limits.MemoryMegabytes} {limits.CompileSeconds}");

    /// <summary>C# alone goes without saying, so that a rubric that names no language keeps its hash.</summary>
    private static IEnumerable<string> Spell(CodeLanguages accept) =>
        accept == CodeLanguages.CSharp ? [] : accept.Names();

    private static string Spell(CodeRules rules) => $"+{Spell(rules.Allow)} -{Spell(rules.Forbid)}";

    private static string Spell(IEnumerable<string> names) => string.Join(',', names.Order(StringComparer.Ordinal));

    private static string Spell(RubricTask counted)
    {
        // An instructor's task judges with its own code, so the content of its folder decides scores too.
        LabTask task = counted.Task;
        string name = task.Package is null ? task.Id : $"{task.Id}@{task.Package.Hash}";
        IEnumerable<string> points = task.Checks.Select(check => Invariant($"{check.Id}={counted.Points[check.Id]}"));
        return $"{name} {Spell(counted.Code)} {string.Join(' ', points)}";
    }
}

/// <param name="Points">
/// For every check. One with 0 is left out of the report, and its answers only help to name mistakes.
/// </param>
public sealed record RubricTask(LabTask Task, IReadOnlyDictionary<string, int> Points, CodeRules Code);

/// <param name="SecondsPerCall">CPU time for one call.</param>
/// <param name="CompileSeconds">CPU time for compiling one submission.</param>
public sealed record Limits(double SecondsPerCall = 0.25, int MemoryMegabytes = 256, double CompileSeconds = 15);
