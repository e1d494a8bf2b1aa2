using Lab5.Grading.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lab5.Compiler.Editing;

/// <summary>Tells when an edit gives a counting loop one pass more or one less.</summary>
internal static class LoopBounds
{
    public static ExpressionSyntax? ConditionOf(SyntaxNode? loop) => loop switch
    {
        WhileStatementSyntax one => one.Condition,
        DoStatementSyntax one => one.Condition,
        ForStatementSyntax one => one.Condition,
        _ => null,
    };

    public static bool IsLoop(SyntaxNode? node) =>
        node is WhileStatementSyntax or DoStatementSyntax or ForStatementSyntax or CommonForEachStatementSyntax;

    /// <summary>Whether a loop goes on only while this comparison holds.</summary>
    public static bool Bounds(SyntaxNode comparison) =>
        comparison.Parent is ParenthesizedExpressionSyntax || comparison.Parent.IsKind(SyntaxKind.LogicalAndExpression)
            ? Bounds(comparison.Parent!)
            : ConditionOf(comparison.Parent) == comparison;

    /// <summary>What was wrong with a loop, if making this value one greater or less mends it.</summary>
    /// <returns>Null unless the value is a side of the loop's bound, or where its counter starts.</returns>
    public static EditKind? KindOfChange(ExpressionSyntax value, bool grows) => value.Parent switch
    {
        BinaryExpressionSyntax bound when Bounds(bound) && IsGreaterSide(bound, value) is { } isGreater =>
            isGreater == grows ? EditKind.LoopTooShort : EditKind.LoopTooLong,
        EqualsValueClauseSyntax { Parent: VariableDeclaratorSyntax { Parent.Parent: ForStatementSyntax loop } counter }
            when SideOf(counter, loop) is { } side => KindOfChange(side, grows),
        _ => null,
    };

    private static bool? IsGreaterSide(BinaryExpressionSyntax bound, ExpressionSyntax side) =>
        bound.OperatorToken.Text switch
        {
            "<" or "<=" => bound.Right == side,
            ">" or ">=" => bound.Left == side,
            _ => null,
        };

    private static IdentifierNameSyntax? SideOf(VariableDeclaratorSyntax counter, ForStatementSyntax loop) =>
        loop.Condition?.DescendantNodes().OfType<IdentifierNameSyntax>()
            .FirstOrDefault(name => name.Identifier.ValueText == counter.Identifier.ValueText);
}
