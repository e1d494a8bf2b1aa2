using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using static System.FormattableString;

namespace Lab5.Compiler.Mutating;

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

    /// <summary>Nothing inside a <c>throw</c> is changed, since the words of an exception are free.</summary>
    public static IEnumerable<TextChange> In(SemanticModel model) => model.SyntaxTree.GetRoot()
        .DescendantNodes(node => node is not (ThrowStatementSyntax or ThrowExpressionSyntax))
        .SelectMany(node => At(node, model));

    private static IEnumerable<TextChange> At(SyntaxNode node, SemanticModel model) =>
    [
        .. OtherOperators(node),
        .. OtherValues(node, model).Select(other => new TextChange(node.Span, other)),
        .. Negated(node),
        .. Dropped(node),
        .. Swapped(node),
    ];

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

    private static IEnumerable<string> OtherValues(SyntaxNode node, SemanticModel model) => node switch
    {
        LiteralExpressionSyntax literal => OtherLiterals(literal.Token.Value),
        MemberAccessExpressionSyntax access =>
            OtherMembers(model.GetSymbolInfo(access).Symbol).Select(name => $"{access.Expression}.{name}"),
        _ => [],
    };

    private static string[] OtherLiterals(object? value) => value switch
    {
        bool truth => [truth ? "false" : "true"],
        int or uint or long or ulong => Neighbours(Convert.ToDecimal(value, CultureInfo.InvariantCulture)),
        char letter => [Quoted(letter + 1), Quoted(letter - 1)],
        _ => [],
    };

    private static string[] Neighbours(decimal number) =>
        [Invariant($"{number + 1}"), number == 0 ? "(-1)" : Invariant($"{number - 1}")];

    private static string Quoted(int code) => SymbolDisplay.FormatLiteral((char)code, quote: true);

    private static IEnumerable<string> OtherMembers(ISymbol? symbol) => symbol switch
    {
        IFieldSymbol { ContainingType: { TypeKind: TypeKind.Enum } type } =>
            type.GetMembers().OfType<IFieldSymbol>().Select(member => member.Name).Except([symbol.Name]),
        IPropertySymbol { IsStatic: true, Name: "Zero" } => ["One"],
        IPropertySymbol { IsStatic: true, Name: "One" } => ["Zero"],
        _ => [],
    };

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

        // Another operator, or a dropped one, negates these already.
        bool isCovered = condition?.Kind()
            is SyntaxKind.EqualsExpression or SyntaxKind.NotEqualsExpression or SyntaxKind.LogicalNotExpression;
        return condition is null || isCovered ? [] : [new(condition.Span, $"!({condition})")];
    }

    private static IEnumerable<TextChange> Dropped(SyntaxNode node) => node switch
    {
        BlockSyntax or LocalDeclarationStatementSyntax or LocalFunctionStatementSyntax => [],
        StatementSyntax => [new(node.Span, "{ }")],
        PrefixUnaryExpressionSyntax { OperatorToken: { Text: "-" or "!" or "~" } sign } => [new(sign.Span, "")],
        BinaryExpressionSyntax { OperatorToken.Text: "&&" or "||" } both =>
            [new(node.Span, both.Left.ToString()), new(node.Span, both.Right.ToString())],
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
        return from pair in arguments.Zip(arguments.Skip(1))
               where !pair.First.IsEquivalentTo(pair.Second, topLevel: false)
               select Swap(pair.First, pair.Second);

        static TextChange Swap(ArgumentSyntax first, ArgumentSyntax second) =>
            new(TextSpan.FromBounds(first.SpanStart, second.Span.End), $"{second}, {first}");
    }
}
