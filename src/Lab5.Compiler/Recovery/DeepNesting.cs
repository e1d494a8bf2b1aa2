using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Lab5.Compiler.Recovery;

/// <summary>
/// Shortens a text that is too deep to parse. The parser gives up on a whole file; with a plain syntax error
/// in place of the deep part, only the member that holds it is lost.
/// </summary>
internal static class DeepNesting
{
    /// <summary>Deeper than any namespace, class and body, and well within what the parser can do.</summary>
    private const int KeptDepth = 64;

    /// <summary>What lies between two commas, semicolons or braces is too long at this many open operators.</summary>
    private const int MostOperators = 1000;

    /// <returns>The shorter text, and the lines that have a syntax error in place of deep code.</returns>
    public static (string Text, HashSet<int> Lines) Shorten(string text)
    {
        TextLineCollection lines = SourceText.From(text).Lines;
        var shorter = new StringBuilder();
        HashSet<int> shortened = [];
        int copied = 0;
        foreach (TextSpan deep in DeepSpans(text))
        {
            int line = lines.IndexOf(deep.Start);
            shorter.Append(text, copied, deep.Start - copied).Append(" ? ");
            shorter.Append('\n', lines.IndexOf(deep.End) - line);
            shortened.Add(line + 1);
            copied = deep.End;
        }

        return (shorter.Append(text, copied, text.Length - copied).ToString(), shortened);
    }

    /// <summary>Each span holds whole pairs of brackets, and none overlaps another.</summary>
    private static IEnumerable<TextSpan> DeepSpans(string text)
    {
        int depth = 0;
        int operators = 0;
        (int Start, int Depth)? open = null;
        foreach (SyntaxToken token in SyntaxFactory.ParseTokens(text))
        {
            bool endsStatement = token.Kind() is SyntaxKind.SemicolonToken or SyntaxKind.EndOfFileToken;
            bool endsSpan = Closes(token) || (endsStatement && depth < KeptDepth);
            if (open is { } span && depth == span.Depth && endsSpan)
            {
                yield return TextSpan.FromBounds(span.Start, token.SpanStart);
                (open, operators) = (null, 0);
            }

            depth += Opens(token) ? 1 : Closes(token) ? -1 : 0;
            bool startsAnew = endsStatement || token.Kind() is SyntaxKind.CommaToken or SyntaxKind.CloseBraceToken;
            operators = startsAnew ? 0 : operators + (Nests(token) ? 1 : 0);
            if (open is null && ((Opens(token) && depth == KeptDepth) || operators > MostOperators))
            {
                open = (token.Span.End, depth);
            }
        }
    }

    private static bool Opens(SyntaxToken token) =>
        token.Kind() is SyntaxKind.OpenParenToken or SyntaxKind.OpenBraceToken or SyntaxKind.OpenBracketToken;

    private static bool Closes(SyntaxToken token) =>
        token.Kind() is SyntaxKind.CloseParenToken or SyntaxKind.CloseBraceToken or SyntaxKind.CloseBracketToken;

    /// <summary>A run of these nests without any bracket, as in <c>a ? b : c ? d : e</c> or <c>!!!a</c>.</summary>
    private static bool Nests(SyntaxToken token) =>
        SyntaxFacts.IsPrefixUnaryExpressionOperatorToken(token.Kind())
        || SyntaxFacts.IsAssignmentExpressionOperatorToken(token.Kind())
        || token.Kind() is SyntaxKind.QuestionToken or SyntaxKind.QuestionQuestionToken
        || token.IsKind(SyntaxKind.EqualsGreaterThanToken);
}
