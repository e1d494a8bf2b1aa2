using Mono.Cecil;

namespace Lab5.Compiler.Rules;

/// <summary>Decides which members of the framework a student's code may use.</summary>
internal static class AllowList
{
    private static readonly CodeRules BuiltIn = Load();

    /// <summary>The dotted name that rules speak of: no type arguments, and a property under its own name.</summary>
    public static string NameOf(MemberReference member)
    {
        string name = member.Name.Split('`')[0];
        if (member is not TypeReference type)
        {
            return NameOf(member.DeclaringType) + (name == ".ctor" ? "" : "." + (name.Split('_') is ["get" or "set" or "add" or "remove", var property] ? property : name));
        }

        type = type.GetElementType();
        name = type.Name.Split('`')[0];
        return type.IsNested ? $"{NameOf(type.DeclaringType)}.{name}" : $"{type.Namespace}.{name}";
    }

    /// <param name="member">The member behind the name, if it is one.</param>
    public static bool Allows(IReadOnlyList<CodeRules> rules, string name, MemberReference? member) =>
        rules.Select(level => Decide(level, name)).FirstOrDefault(decision => decision is not null) ?? BuiltInAllows(name, member);

    private static bool BuiltInAllows(string name, MemberReference? member)
    {
        string last = name[(name.LastIndexOf('.') + 1)..];
        if (last.Contains("Unsafe", StringComparison.Ordinal) || last.EndsWith("Async", StringComparison.Ordinal))
        {
            return false;
        }

        // These overloads make an object of any type from its name.
        if (member is MethodReference { HasParameters: true } && name is "System.Activator.CreateInstance" or "System.Security.Cryptography.RandomNumberGenerator.Create")
        {
            return false;
        }

        // The compiler keeps the items of a span in an InlineArray2, InlineArray3 and so on.
        return Decide(BuiltIn, name)
            ?? (name.StartsWith("System.Runtime.CompilerServices.InlineArray", StringComparison.Ordinal)
                || (name.Split('.') is ["System", var type, ..] && type.EndsWith("Exception", StringComparison.Ordinal)));
    }

    private static bool? Decide(CodeRules rules, string name)
    {
        int allowed = Longest(rules.Allow), forbidden = Longest(rules.Forbid);
        return allowed < 0 && forbidden < 0 ? null : allowed > forbidden;

        int Longest(IReadOnlyList<string> prefixes) => prefixes
            .Where(prefix => prefix == "*" || (name.StartsWith(prefix, StringComparison.Ordinal) && (name.Length == prefix.Length || name[prefix.Length] == '.')))
            .Select(prefix => prefix.Length)
            .DefaultIfEmpty(-1)
            .Max();
    }

    private static CodeRules Load()
    {
        using var list = new StreamReader(typeof(AllowList).Assembly.GetManifestResourceStream("allow-list.txt")!);
        ILookup<bool, string> names =
            (from line in list.ReadToEnd().Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
             where line[0] != '#'
             let words = line.Split(' ')
             from name in words.Length == 2 ? [words[1]] : words[2..].Select(member => $"{words[1]}.{member}")
             select (Allowed: words[0] == "+", Name: name)).ToLookup(rule => rule.Allowed, rule => rule.Name);
        return new CodeRules([.. names[true]], [.. names[false]]);
    }
}
