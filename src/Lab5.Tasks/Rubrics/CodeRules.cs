namespace Lab5.Compiler;

/// <summary>
/// What code may and may not use: names of namespaces, types or members, where <c>*</c> is everything.
/// The longest name that fits decides.
/// </summary>
public sealed record CodeRules(IReadOnlyList<string> Allow, IReadOnlyList<string> Forbid)
{
    public static CodeRules None { get; } = new([], []);
}
