using Lab5.Grading.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lab5.Compiler.Editing;

/// <summary>The edit that works a formula out exactly, without its machine integers and floating point.</summary>
internal sealed class WideArithmetic(Replacements replace)
{
    /// <summary>The two arguments, if the node is a call such as <c>Math.Pow(a, b)</c>, behind any casts.</summary>
    public static (ExpressionSyntax Number, ExpressionSyntax Exponent)? PowerOf(ExpressionSyntax node) => node switch
    {
        ParenthesizedExpressionSyntax brackets => PowerOf(brackets.Expression),
        CastExpressionSyntax cast => PowerOf(cast.Expression),
        ObjectCreationExpressionSyntax { ArgumentList.Arguments: [var only] } => PowerOf(only.Expression),
        InvocationExpressionSyntax { ArgumentList.Arguments: [var number, var exponent] } call
            when NameOf(call) == "Pow" => (number.Expression, exponent.Expression),
        _ => null,
    };

    public Switch? At(ExpressionSyntax node)
    {
        bool isComparison = node is BinaryExpressionSyntax binary && OperatorEdits.IsComparison(binary);
        if (!isComparison && (!IsFormula(node) || IsInsideFormula(node)))
        {
            return null;
        }

        ExpressionSyntax[] parts = [.. PartsOf(node)];
        ExpressionSyntax? floating = Array.Find(parts, part => IsFormula(part) && replace.TypeOf(part).IsFloating());
        ExpressionSyntax? narrow = floating ?? Array.Find(parts, CanOverflow);
        bool allAreNumbers = parts.Skip(1).All(part => replace.TypeOf(part).IsNumber());
        if (narrow is null || !allAreNumbers)
        {
            return null;
        }

        EditGroup edit = Switch.Edit(narrow, floating is null ? EditKind.MachineInteger : EditKind.FloatingPoint);
        return replace.OfConverted(node, Of(node), edit);
    }

    /// <summary>The formula with every part a <c>BigInteger</c>.</summary>
    public static string Of(ExpressionSyntax node) => node switch
    {
        BinaryExpressionSyntax { OperatorToken.Text: "%" } remainder when PowerOf(remainder.Left) is var (a, b) =>
            $"{Types.Big}.ModPow({Of(a)}, {Of(b)}, {Of(remainder.Right)})",
        BinaryExpressionSyntax { OperatorToken.Text: "<<" or ">>" or ">>>" } shift =>
            $"({Of(shift.Left)} {shift.OperatorToken} (int){Of(shift.Right)})",
        BinaryExpressionSyntax binary => $"({Of(binary.Left)} {binary.OperatorToken} {Of(binary.Right)})",
        InvocationExpressionSyntax when PowerOf(node) is var (a, b) => $"{Types.Big}.Pow({Of(a)}, (int){Of(b)})",
        _ when OperandsOf(node) is [var only] => Of(only),
        _ => $"({Types.Big})({CodeText.Of(node)})",
    };

    private static string NameOf(InvocationExpressionSyntax call) => call.Expression.GetLastToken().ValueText;

    private static ExpressionSyntax[] OperandsOf(SyntaxNode? node) => node switch
    {
        ParenthesizedExpressionSyntax brackets => [brackets.Expression],
        CastExpressionSyntax cast => [cast.Expression],
        BinaryExpressionSyntax { OperatorToken.Text: not ("&&" or "||" or "??" or "is" or "as") } binary =>
            [binary.Left, binary.Right],
        InvocationExpressionSyntax call when NameOf(call) is "Pow" or "Floor" or "Truncate" or "Round"
            or "ToInt32" or "ToInt64" or "ToDouble" => [.. call.ArgumentList.Arguments.Select(one => one.Expression)],
        ObjectCreationExpressionSyntax { ArgumentList.Arguments: [var only] } => [only.Expression],
        _ => [],
    };

    private static IEnumerable<ExpressionSyntax> PartsOf(ExpressionSyntax node) =>
        OperandsOf(node).SelectMany(PartsOf).Prepend(node);

    private bool IsFormula(SyntaxNode? node) => OperandsOf(node).Length > 0 && replace.TypeOf(node!).IsNumber();

    private bool IsInsideFormula(ExpressionSyntax node)
    {
        SyntaxNode? outer = node.Parent is ArgumentSyntax argument ? argument.Parent?.Parent : node.Parent;
        return IsFormula(outer) || (outer is BinaryExpressionSyntax binary && OperatorEdits.IsComparison(binary));
    }

    private bool CanOverflow(ExpressionSyntax part) => replace.TypeOf(part).IsMachineInteger() && part switch
    {
        BinaryExpressionSyntax binary => binary.OperatorToken.Text is "*" or "<<",
        _ => part is not ParenthesizedExpressionSyntax && OperandsOf(part).Length > 0,
    };
}
