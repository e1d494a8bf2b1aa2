namespace Lab5.Grading.Submissions;

/// <summary>The programming languages that work may be written in.</summary>
[Flags]
internal enum CodeLanguages
{
    CSharp = 1,
    Python = 2,
    Both = CSharp | Python,
}

/// <summary>The languages as <c>--code</c> and a rubric's <c>accept</c> spell them.</summary>
internal static class CodeLanguageNames
{
    private static readonly Dictionary<string, CodeLanguages> ByName = new(StringComparer.OrdinalIgnoreCase)
    {
        ["csharp"] = CodeLanguages.CSharp,
        ["python"] = CodeLanguages.Python,
    };

    public static IEnumerable<string> Names(this CodeLanguages languages) =>
        ByName.Where(named => languages.HasFlag(named.Value)).Select(named => named.Key);

    /// <param name="refuse">Makes the error for a problem, which begins with a small letter.</param>
    public static CodeLanguages Parse(IReadOnlyList<string> names, Func<string, InputException> refuse)
    {
        const string Known = "The languages of code are: csharp, python.";
        CodeLanguages all = 0;
        foreach (string name in names)
        {
            bool isKnown = ByName.TryGetValue(name.Trim(), out CodeLanguages one);
            all |= isKnown ? one : throw refuse($"'{name}' is unknown. {Known}");
        }

        return all != 0 ? all : throw refuse($"no language is named. {Known}");
    }
}
