using Mono.Cecil;

namespace Lab5.Compiler.Rules;

/// <summary>Decides which members of the framework a student's code may use.</summary>
internal static class AllowList
{
    private static readonly CodeRules BuiltIn = Load();

    /// <returns>Null if the rubric says nothing of the name.</returns>
    public static bool? RubricAllows(IReadOnlyList<CodeRules> rules, string name) =>
        rules.Select(level => level.Allows(name)).FirstOrDefault(decision => decision is not null);

    /// <param name="member">The member behind the name, if it is one.</param>
    public static bool BuiltInAllows(string name, MemberReference? member)
    {
        if (member is MethodReference method && IsRefusedOverload(name, method))
        {
            return false;
        }

        string last = name.Split('.')[^1];
        if (last.Contains("Unsafe", StringComparison.Ordinal) || last.EndsWith("Async", StringComparison.Ordinal))
        {
            return BuiltIn.Allow.Contains(name);
        }

        string type = member is null ? name : RuleNames.Of(member.DeclaringType);
        bool isException = type.EndsWith("Exception", StringComparison.Ordinal);

        // The compiler keeps the items of a span in an InlineArray2, InlineArray3 and so on.
        bool isInlineArray = type.StartsWith("System.Runtime.CompilerServices.InlineArray", StringComparison.Ordinal);
        return BuiltIn.Allows(name) ?? (isException || isInlineArray);
    }

    private static bool IsRefusedOverload(string name, MethodReference method)
    {
        bool takesText = method.Parameters.Any(parameter => parameter.ParameterType.Name == nameof(String));
        return name.Split('.') switch
        {
            // These make an object of any type from its name.
            ["System", "Activator", "CreateInstance"] => method.HasParameters,
            ["System", "Security", "Cryptography", _, "Create"] => takesText,

            // A text is the path of a file, or the name of a lock that all processes share.
            ["System", "IO", "StreamWriter" or "StreamReader"] => takesText,
            ["System", "Threading", "Mutex" or "Semaphore"] => takesText,

            // A delay starts a timer's thread.
            ["System", "Threading", "CancellationTokenSource"] => method.HasParameters,

            // One of its options sends the rest of the method to another thread.
            [.., "Task", "ConfigureAwait"] => method.Parameters[0].ParameterType.Name != nameof(Boolean),
            _ => false,
        };
    }

    private static CodeRules Load()
    {
        using var list = new StreamReader(typeof(AllowList).Assembly.GetManifestResourceStream("allow-list.txt")!);
        List<string> allowed = [], forbidden = [];
        while (list.ReadLine() is { } line)
        {
            if (line.Split(' ') is [("+" or "-") and var sign, var holder, .. var members])
            {
                IEnumerable<string> names = members.Select(member => $"{holder}.{member}").DefaultIfEmpty(holder);
                (sign == "+" ? allowed : forbidden).AddRange(names);
            }
        }

        return new CodeRules(allowed, forbidden);
    }
}
