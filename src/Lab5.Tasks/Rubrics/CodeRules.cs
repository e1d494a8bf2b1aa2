namespace Lab5.Compiler;

/// <summary>
/// What code may and may not use: names of namespaces, types or members, where <c>*</c> is everything.
/// The longest name that fits decides.
/// </summary>
public sealed record CodeRules(IReadOnlyList<string> Allow, IReadOnlyList<string> Forbid)
{
    public static CodeRules None { get; } = new([], []);

    /// <returns>Null if no rule speaks of the name.</returns>
    internal bool? Allows(string name)
    {
        int allowed = LongestFit(Allow, name);
        int forbidden = LongestFit(Forbid, name);
        return allowed < 0 && forbidden < 0 ? null : allowed > forbidden;
    }

    private static int LongestFit(IReadOnlyList<string> rules, string name) =>
        rules.Where(rule => Fits(rule, name)).Select(rule => rule.Length).DefaultIfEmpty(-1).Max();

    private static bool Fits(string rule, string name) =>
        rule == "*" || name == rule || (name.StartsWith(rule, StringComparison.Ordinal) && name[rule.Length] == '.');
}
