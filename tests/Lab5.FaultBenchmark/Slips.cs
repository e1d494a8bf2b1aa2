using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Lab5.FaultBenchmark;

/// <summary>
/// The slips that can be made in a file, by kind. They know nothing of the search's edits, and many have no inverse
/// among them. One that does not compile or changes no answer is thrown away later.
/// </summary>
internal static class Slips
{
    private static readonly string[][] Operators =
    [
        ["+", "-", "*", "/", "%"], ["<", "<=", ">", ">=", "==", "!="], ["&&", "||"], ["&", "|", "^"], ["<<", ">>"],
        ["=", "+=", "-=", "*=", "/=", "%="], ["++", "--"], [">>=", "<<="], ["|=", "&=", "^="],
    ];

    private static readonly string[] Casts = ["(int)", "(long)", "(BigInteger)(double)"];

    public static ILookup<string, TextChange> In(SyntaxNode root) => root.DescendantNodes()
        .Where(node => node.Ancestors().Any(outer => outer is MethodDeclarationSyntax))
        .Where(node => !node.Ancestors().Any(outer => outer is ThrowStatementSyntax or ThrowExpressionSyntax))
        .SelectMany(At)
        .ToLookup(slip => slip.Kind, slip => slip.Change);

    private static IEnumerable<(string Kind, TextChange Change)> At(SyntaxNode node) =>
    [
        .. OtherOperators(node).Select(change => ("operator", change)),
        .. OtherConstants(node).Select(text => ("constant", new TextChange(node.Span, text))),
        .. OtherVariables(node).Select(text => ("variable", new TextChange(node.Span, text))),
        .. PartsLeftOut(node).Select(text => ("part", new TextChange(node.Span, text))),
        .. Statements(node).Select(change => ("statement", change)),
        .. Others(node).Select(change => ("other", change)),
    ];

    private static IEnumerable<TextChange> OtherOperators(SyntaxNode node) =>
        from sign in node is ExpressionSyntax or PatternSyntax ? node.ChildTokens() : []
        from other in Array.Find(Operators, family => family.Contains(sign.Text)) ?? []
        where other != sign.Text
        select new TextChange(sign.Span, other);

    private static IEnumerable<string> OtherConstants(SyntaxNode node) => node switch
    {
        LiteralExpressionSyntax { Token.Value: int value } =>
            new[] { value + 1, value - 1, 2 * value, value + 2 }.Except([value, -1]).Select(other => $"{other}"),
        LiteralExpressionSyntax { Token.Value: bool truth } => [truth ? "false" : "true"],
        IdentifierNameSyntax { Identifier.Text: "Composite" } => ["ProbablyPrime"],
        IdentifierNameSyntax { Identifier.Text: "ProbablyPrime" } => ["Composite"],
        _ => [],
    };

    private static IEnumerable<string> OtherVariables(SyntaxNode node)
    {
        string[] declared =
        [
            .. from inner in node is IdentifierNameSyntax ? MethodOf(node).DescendantNodes() : []
               where inner is ParameterSyntax or VariableDeclaratorSyntax or SingleVariableDesignationSyntax
               where inner.SpanStart < node.SpanStart
               select inner.ChildTokens().Last().Text,
        ];
        return declared.Contains(node.ToString()) ? declared.Except([node.ToString()]) : [];
    }

    private static MethodDeclarationSyntax MethodOf(SyntaxNode node) =>
        node.FirstAncestorOrSelf<MethodDeclarationSyntax>()!;

    private static IEnumerable<string> PartsLeftOut(SyntaxNode node) => node switch
    {
        BinaryExpressionSyntax { OperatorToken.Text: "&&" or "||" } both => [$"{both.Left}", $"{both.Right}"],
        BinaryExpressionSyntax { OperatorToken.Text: "+" or "-" or "*" or "/" or "%" or ">>" } sum => [$"{sum.Left}"],
        PrefixUnaryExpressionSyntax { OperatorToken.Text: "-" or "!" } unary => [$"{unary.Operand}"],
        ParenthesizedExpressionSyntax brackets => [$"{brackets.Expression}"],
        _ => [],
    };

    private static IEnumerable<TextChange> Statements(SyntaxNode node)
    {
        if (node is not (ExpressionStatementSyntax or IfStatementSyntax) || node.Parent is not BlockSyntax block)
        {
            return [];
        }

        StatementSyntax? next = block.Statements.FirstOrDefault(one => one.SpanStart >= node.Span.End);
        bool canSwap = node is ExpressionStatementSyntax && next is ExpressionStatementSyntax;
        TextChange dropped = new(node.Span, "");
        TextChange swapped = new(TextSpan.FromBounds(node.SpanStart, (next ?? node).Span.End), $"{next}\n{node}");
        return canSwap ? [dropped, swapped] : [dropped];
    }

    private static IEnumerable<TextChange> Others(SyntaxNode node) => node switch
    {
        WhileStatementSyntax loop => [new(loop.WhileKeyword.Span, "if")],
        IfStatementSyntax branch => [new(branch.Condition.Span, $"!({branch.Condition})")],
        BaseArgumentListSyntax { Arguments: [var first, var second, ..] } =>
            [new(TextSpan.FromBounds(first.SpanStart, second.Span.End), $"{second}, {first}")],
        IdentifierNameSyntax { Parent: BinaryExpressionSyntax { OperatorToken.Text: "*" or "-" or "%" } } =>
            Casts.Select(cast => new TextChange(node.Span, $"{cast}{node}")),
        _ => [],
    };
}
