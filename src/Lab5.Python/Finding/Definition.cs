using Lab5.Grading.Reports;

namespace Lab5.Python.Finding;

/// <summary>A top-level name of a module, or a method as <c>Class.name</c>.</summary>
/// <param name="Module">Its place among the submission's modules.</param>
/// <param name="Parameters">Null unless it is made by <c>def</c>.</param>
/// <param name="Digest">The same for two copies of a function, if all that they use is the same too.</param>
internal sealed record Definition(
    string Name,
    DefinitionKind Kind,
    int Module,
    Location Place,
    IReadOnlyList<string>? Parameters,
    long Digest);

/// <summary>Where one name is defined in several files, the kind that comes first here counts.</summary>
internal enum DefinitionKind
{
    Function,

    /// <summary>A variable, which may hold a function.</summary>
    Computed,
    Stub,
    Import,
}
