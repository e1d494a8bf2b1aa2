using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Lab5.Compiler.Editing;

/// <summary>Copies of the student's code on one line, without comments.</summary>
internal static class CodeText
{
    private const int LongestQuote = 40;

    public static string Of(SyntaxNode node) => With(node, []);

    /// <summary>A copy in which some pieces are replaced.</summary>
    public static string With(SyntaxNode node, params ReadOnlySpan<TextChange> changes)
    {
        var text = new StringBuilder();
        int end = node.SpanStart;
        foreach (SyntaxToken token in node.DescendantTokens())
        {
            text.Append(token.SpanStart > end ? " " : "").Append(TextOf(token, changes));
            end = token.Span.End;
        }

        return text.ToString();
    }

    /// <summary>For a message.</summary>
    public static string Quoted(SyntaxNodeOrToken piece)
    {
        string text = piece.AsNode() is { } node ? Of(node) : piece.AsToken().Text;
        return text.Length > LongestQuote ? text[..LongestQuote] + "…" : text;
    }

    private static string TextOf(SyntaxToken token, ReadOnlySpan<TextChange> changes)
    {
        foreach (TextChange change in changes)
        {
            if (change.Span.Contains(token.Span))
            {
                return token.SpanStart == change.Span.Start ? $" {change.NewText} " : "";
            }
        }

        return token.Text;
    }
}
