namespace Lab5.Compiler;

/// <summary>Asks for the small slips that can be made in a reference.</summary>
/// <param name="Reference">It must compile. Only the files that its tasks use are mutated.</param>
public sealed record MutantRequest(Order Reference) : Request(Reference.Seconds);

/// <param name="Tasks">One for each task of the order.</param>
/// <param name="Mutants">Not all of them compile.</param>
public sealed record MutantList(IReadOnlyList<TaskFiles> Tasks, IReadOnlyList<Mutant> Mutants) : Result;

/// <param name="Paths">The task's own file, and then all that it names, directly or not.</param>
/// <param name="Methods">Where the task's class declares each method, by name.</param>
public sealed record TaskFiles(IReadOnlyList<string> Paths, IReadOnlyDictionary<string, Place> Methods);

/// <summary>One slip: some characters of a file, and what replaces them.</summary>
/// <param name="Name">
/// The method, the line and what became of it. It has no line number, so it outlives edits elsewhere in the file.
/// </param>
/// <param name="EditedLine">The line as it then reads.</param>
public sealed record Mutant(Place Place, string Name, int Start, int Length, string Replacement, string EditedLine);
