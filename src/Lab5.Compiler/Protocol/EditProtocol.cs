using Lab5.Grading.Running;

namespace Lab5.Compiler;

/// <summary>Asks to compile a submission again, with edits behind switches and its steps counted.</summary>
/// <param name="Failing">The tasks whose code gets edits, by their place in the order.</param>
public sealed record EditOrder(Order Order, IReadOnlyList<int> Failing) : Request(Order.Seconds);

/// <param name="Compiled">Null if the source could not be edited.</param>
/// <param name="Edits">In the order of their numbers.</param>
/// <param name="Errors">Why edits were left out, for those who work on the edits.</param>
public sealed record Edited(Compiled? Compiled, IReadOnlyList<EditGroup> Edits, IReadOnlyList<string> Errors) : Result;

/// <summary>Edits with consecutive numbers that differ only in what they put in.</summary>
public sealed record EditGroup(Place Place, EditKind Kind, IReadOnlyList<string> Facts, int Count);
