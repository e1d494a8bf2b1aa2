using System.Text.RegularExpressions;

namespace Lab5.Classroom.Similarity;

/// <summary>A word, number or sign of C# or Python. Comments and quoted texts are none.</summary>
/// <param name="Line">From 1.</param>
/// <param name="StartsLine">It stands in the first column, which ends a function in Python.</param>
internal readonly partial record struct Token(string Text, int Line, bool StartsLine)
{
    private const string Code = @"[\p{L}\p{Nd}_]+|=>|[-+*/%<>=!&|^]=|&&|\|\||\+\+|--|<<|>>|\*\*|//|\S";
    private const string Quoted = """
        "(?>[^"\\\n]+|\\.)*"?|'(?>[^'\\\n]+|\\.)*'?
        """;

    private const string CSharpComment = @"//.*|/\*(?s:.*?)(\*/|\z)|#.*";
    private const string Tripled = "\"\"\"(?s:.*?)(\"\"\"|\\z)";
    private const string Verbatim = "@\\$?\"(?>[^\"]+|\"\")*\"?";

    public bool IsWord => char.IsLetter(Text[0]) || Text[0] == '_';

    public static List<Token> InCSharp(string source) =>
        Read(source, CSharp(), "//", "/*", "#", "\"", "'", "@\"", "@$");

    public static List<Token> InPython(string source) => Read(source, Python(), "#", "\"", "'");

    /// <param name="skipped">How comments and texts begin.</param>
    private static List<Token> Read(string source, Regex pattern, params string[] skipped)
    {
        List<Token> tokens = [];
        int line = 1, counted = 0;
        foreach (ValueMatch match in pattern.EnumerateMatches(source))
        {
            line += source.AsSpan(counted, match.Index - counted).Count('\n');
            counted = match.Index;
            string text = source.Substring(match.Index, match.Length);
            if (!StartsWithAny(text, skipped) && text is not ("$" or "@" or "\\"))
            {
                tokens.Add(new Token(text, line, match.Index == 0 || source[match.Index - 1] == '\n'));
            }
        }

        return tokens;
    }

    private static bool StartsWithAny(string text, string[] starts) =>
        !char.IsLetter(text[0]) && starts.Any(start => text.StartsWith(start, StringComparison.Ordinal));

    [GeneratedRegex($"{CSharpComment}|{Tripled}|{Verbatim}|{Quoted}|{Code}", RegexOptions.ExplicitCapture)]
    private static partial Regex CSharp();

    [GeneratedRegex($@"#.*|{Tripled}|'''(?s:.*?)('''|\z)|{Quoted}|{Code}", RegexOptions.ExplicitCapture)]
    private static partial Regex Python();
}
