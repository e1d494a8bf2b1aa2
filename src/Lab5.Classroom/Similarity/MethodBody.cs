using Lab5.Grading.Submissions;

namespace Lab5.Classroom.Similarity;

/// <summary>
/// What one method or function does, without its signature. A stub is signatures and one line that throws, so it
/// leaves nothing to compare. The source is not parsed, because it need not compile.
/// </summary>
/// <param name="FirstLine">That of the signature.</param>
internal sealed record MethodBody(SourceFile File, int FirstLine, IReadOnlyList<Token> Tokens)
{
    private static readonly string[] Containers = ["namespace", "class", "struct", "record", "interface", "extension"];

    /// <summary>Files that an editor writes for everyone alike.</summary>
    private static readonly string[] Generated = [".Designer.cs", "AssemblyInfo.cs", ".g.cs"];

    public int LastLine => Tokens[^1].Line;

    public static IEnumerable<MethodBody> In(SourceFile file)
    {
        if (Generated.Any(ending => file.Path.EndsWith(ending, StringComparison.OrdinalIgnoreCase)))
        {
            return [];
        }

        IEnumerable<MethodBody> bodies = SentFile.IsSource(file.Path) ? InCSharp(file) : InPython(file);
        return bodies.Where(body => body.Tokens.Count > 0);
    }

    private static IEnumerable<MethodBody> InCSharp(SourceFile file)
    {
        List<Token> tokens = Token.InCSharp(file.Text);
        int signature = 0;
        for (int at = 0; at < tokens.Count; at++)
        {
            string text = tokens[at].Text;
            bool startsBody = text is "=>" or "=" || (text == "{" && !DeclaresContainer(tokens[signature..at]));
            bool startsAttribute = text == "[" && at == signature;
            if (text is "(" or "[")
            {
                at = EndOf(tokens, at, null);
            }
            else if (startsBody)
            {
                int end = EndOf(tokens, at, text == "{" ? null : ";");
                yield return new MethodBody(file, tokens[signature].Line, tokens[(at + 1)..(end + 1)]);
                at = end;
            }

            signature = startsBody || startsAttribute || text is "{" or "}" or ";" ? at + 1 : signature;
        }
    }

    private static bool DeclaresContainer(List<Token> signature) =>
        signature.TakeWhile(token => token.Text != "(").Any(token => Containers.Contains(token.Text));

    /// <summary>A body runs to the next definition, or to the next line that is not indented.</summary>
    private static IEnumerable<MethodBody> InPython(SourceFile file)
    {
        List<Token> tokens = Token.InPython(file.Text);
        for (int at = 0; at < tokens.Count; at++)
        {
            if (tokens[at].Text == "def")
            {
                int start = EndOf(tokens, at, ":") + 1;
                int next = tokens.FindIndex(start, token => token.Text == "def" || (token.StartsLine && token.IsWord));
                int end = next < 0 ? tokens.Count : next;
                yield return new MethodBody(file, tokens[at].Line, tokens[start..end]);
                at = end - 1;
            }
        }
    }

    /// <summary>The place of a sign outside all brackets or, for null, of the bracket that closes this one.</summary>
    private static int EndOf(List<Token> tokens, int start, string? sign)
    {
        int depth = 0;
        for (int at = start; at < tokens.Count; at++)
        {
            depth += tokens[at].Text switch { "(" or "[" or "{" => 1, ")" or "]" or "}" => -1, _ => 0 };
            if (depth < 0 || (depth == 0 && (sign is null || tokens[at].Text == sign)))
            {
                return at;
            }
        }

        return tokens.Count - 1;
    }
}
