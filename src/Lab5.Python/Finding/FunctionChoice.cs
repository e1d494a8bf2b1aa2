using System.Reflection;
using Lab5.Grading.Submissions;
using Lab5.Grading.Tasks;
using Lab5.Python.Naming;

namespace Lab5.Python.Finding;

/// <summary>What answers for one method of a task.</summary>
/// <param name="Found">None if nothing has the name, and several if it is written differently in several files.</param>
/// <param name="Likely">A function under another name that seems meant for it, unless it is written.</param>
internal sealed record FunctionChoice(
    MethodInfo Method,
    string Name,
    IReadOnlyList<Definition> Found,
    Definition? Likely)
{
    public bool IsWritten => Found is [{ Kind: DefinitionKind.Function or DefinitionKind.Computed }, ..];

    public bool IsStubOrMissing => Found is [] or [{ Kind: DefinitionKind.Stub }];

    /// <param name="tasks">All of the rubric's.</param>
    public static FunctionChoice[] AllOf(LabTask task, IReadOnlyList<LabTask> tasks, IReadOnlyList<Definition> all) =>
        [.. Contracts.MethodsOf(task.Contract).Select(method => Of(task, method, tasks, all))];

    private static FunctionChoice Of(
        LabTask task, MethodInfo method, IReadOnlyList<LabTask> tasks, IReadOnlyList<Definition> all)
    {
        string name = PythonNames.FunctionOf(task, method);
        Definition[] found = [.. all.Where(definition => definition.Name == name)];
        DefinitionKind best = found.Select(definition => definition.Kind).DefaultIfEmpty().Min();
        found = Prefer(found, definition => definition.Kind == best);
        found = Prefer(found, definition => !PythonFiles.IsTest(definition.Place.File));
        found = Prefer(found, IsInSolutionFolder);
        found = Prefer(found, definition => !tasks.Any(other => other != task && IsInFileOf(other, definition)));
        bool mayDiffer = best is DefinitionKind.Function or DefinitionKind.Computed;
        found = mayDiffer ? [.. found.DistinctBy(definition => definition.Digest)] : [.. found.Take(1)];

        var choice = new FunctionChoice(method, name, found, Likely: null);
        return choice.IsStubOrMissing ? choice with { Likely = LikelyFunction.For(task, method, tasks, all) } : choice;
    }

    private static Definition[] Prefer(Definition[] found, Predicate<Definition> better) =>
        Array.Exists(found, better) ? Array.FindAll(found, better) : found;

    private static bool IsInSolutionFolder(Definition definition) =>
        $"/{definition.Place.File}".Contains($"/{PythonNames.SolutionFolder}/", StringComparison.OrdinalIgnoreCase);

    /// <summary>A copy of a function in the file of another task only serves that task.</summary>
    private static bool IsInFileOf(LabTask task, Definition definition) =>
        LikelyFunction.Letters(PythonFiles.StemOf(definition.Place.File)) == LikelyFunction.Letters(task.Id);
}
