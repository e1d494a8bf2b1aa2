using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Lab5.Mutation;

/// <summary>The small slips that can be made at one place in the source.</summary>
internal static class Mutations
{
    private static readonly Dictionary<string, string[]> Operators = new()
    {
        ["+"] = ["-", "*"],
        ["-"] = ["+"],
        ["*"] = ["+", "/"],
        ["/"] = ["*", "%"],
        ["%"] = ["/", "*"],
        ["<<"] = [">>"],
        [">>"] = ["<<"],
        ["&"] = ["|"],
        ["|"] = ["&"],
        ["^"] = ["&"],
        ["<"] = ["<=", ">", "!="],
        ["<="] = ["<", ">=", "=="],
        [">"] = [">=", "<", "!="],
        [">="] = [">", "<=", "=="],
        ["=="] = ["!="],
        ["!="] = ["=="],
        ["&&"] = ["||"],
        ["||"] = ["&&"],
        ["and"] = ["or"],
        ["or"] = ["and"],
        ["++"] = ["--"],
        ["--"] = ["++"],
        ["+="] = ["-=", "="],
        ["-="] = ["+=", "="],
        ["*="] = ["+=", "="],
        ["/="] = ["*=", "%="],
        ["%="] = ["/="],
        ["<<="] = [">>="],
        [">>="] = ["<<="],
    };

    /// <summary>Nothing inside a <c>throw</c> is changed, since the contract leaves an exception's words free.</summary>
    public static IEnumerable<TextChange> In(SemanticModel model) =>
        model.SyntaxTree.GetRoot().DescendantNodes(node => node is not (ThrowStatementSyntax or ThrowExpressionSyntax))
            .SelectMany(node => new[] { OtherOperators(node), OtherValues(node, model), Negated(node), Dropped(node), Swapped(node) }.SelectMany(changes => changes));

    private static IEnumerable<TextChange> OtherOperators(SyntaxNode node)
    {
        SyntaxToken sign = node switch
        {
            BinaryExpressionSyntax binary => binary.OperatorToken,
            AssignmentExpressionSyntax assignment => assignment.OperatorToken,
            PostfixUnaryExpressionSyntax step => step.OperatorToken,
            PrefixUnaryExpressionSyntax { OperatorToken.Text: "++" or "--" } step => step.OperatorToken,
            RelationalPatternSyntax pattern => pattern.OperatorToken,
            BinaryPatternSyntax pattern => pattern.OperatorToken,
            _ => default,
        };
        return Operators.GetValueOrDefault(sign.Text, []).Select(other => new TextChange(sign.Span, other));
    }

    private static IEnumerable<TextChange> OtherValues(SyntaxNode node, SemanticModel model)
    {
        IEnumerable<string> others = node switch
        {
            LiteralExpressionSyntax { Token.Value: bool truth } => [truth ? "false" : "true"],
            LiteralExpressionSyntax { Token.Value: int or uint or long or ulong } number => Neighbours(Convert.ToDecimal(number.Token.Value, CultureInfo.InvariantCulture)),
            MemberAccessExpressionSyntax access => model.GetSymbolInfo(access).Symbol switch
            {
                IFieldSymbol { ContainingType.TypeKind: TypeKind.Enum } member =>
                    member.ContainingType.GetMembers().OfType<IFieldSymbol>().Where(other => other.Name != member.Name).Select(other => $"{access.Expression}.{other.Name}"),
                IPropertySymbol { IsStatic: true, Name: "Zero" or "One" } constant => [$"{access.Expression}.{(constant.Name == "One" ? "Zero" : "One")}"],
                _ => [],
            },
            _ => [],
        };
        return others.Select(other => new TextChange(node.Span, other));

        static string[] Neighbours(decimal value) => [FormattableString.Invariant($"{value + 1}"), value == 0 ? "(-1)" : FormattableString.Invariant($"{value - 1}")];
    }

    /// <summary>An equality is negated already, by its other operator.</summary>
    private static IEnumerable<TextChange> Negated(SyntaxNode node)
    {
        ExpressionSyntax? condition = node switch
        {
            IfStatementSyntax branch => branch.Condition,
            WhileStatementSyntax loop => loop.Condition,
            DoStatementSyntax loop => loop.Condition,
            ForStatementSyntax loop => loop.Condition,
            ConditionalExpressionSyntax choice => choice.Condition,
            _ => null,
        };
        return condition?.Kind() is null or SyntaxKind.EqualsExpression or SyntaxKind.NotEqualsExpression or SyntaxKind.LogicalNotExpression
            ? []
            : [new(condition.Span, $"!({condition})")];
    }

    private static IEnumerable<TextChange> Dropped(SyntaxNode node) => node switch
    {
        StatementSyntax and not (BlockSyntax or LocalDeclarationStatementSyntax or LocalFunctionStatementSyntax) => [new(node.Span, "{ }")],
        PrefixUnaryExpressionSyntax { OperatorToken.Text: "-" or "!" or "~" } unary => [new(unary.OperatorToken.Span, "")],
        BinaryExpressionSyntax { OperatorToken.Text: "&&" or "||" } both => [new(node.Span, both.Left.ToString()), new(node.Span, both.Right.ToString())],
        BinaryExpressionSyntax { OperatorToken.Text: "%" } remainder => [new(node.Span, remainder.Left.ToString())],
        _ => [],
    };

    private static IEnumerable<TextChange> Swapped(SyntaxNode node)
    {
        IReadOnlyList<ArgumentSyntax> arguments = node switch
        {
            ArgumentListSyntax list => list.Arguments,
            TupleExpressionSyntax tuple => tuple.Arguments,
            _ => [],
        };
        return arguments.Zip(arguments.Skip(1), (first, second) => new TextChange(TextSpan.FromBounds(first.SpanStart, second.Span.End), $"{second}, {first}"));
    }
}
