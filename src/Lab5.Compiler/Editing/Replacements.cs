using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Lab5.Compiler.Editing;

/// <summary>Makes the switch between an expression and an edited copy of it.</summary>
internal sealed class Replacements(SemanticModel model)
{
    public ITypeSymbol? TypeOf(SyntaxNode node) => model.GetTypeInfo(node).Type;

    /// <summary>Whether the expression can stand in a conditional, with a copy of itself beside it.</summary>
    public static bool CanBeWrapped(ExpressionSyntax node) =>
        !IsWrittenTo(node) && !node.Ancestors().Any(NeedsConstants) && !DeclaresVariable(node);

    /// <summary>Whether it is a statement, also in the head of a <c>for</c> or as a <c>void</c> body.</summary>
    public static bool StandsAlone(ExpressionSyntax node) => node.Parent switch
    {
        ForStatementSyntax loop => loop.Condition != node,
        ArrowExpressionClauseSyntax { Parent: MethodDeclarationSyntax method } => IsVoid(method.ReturnType),
        ArrowExpressionClauseSyntax { Parent: LocalFunctionStatementSyntax local } => IsVoid(local.ReturnType),
        var parent => parent is ExpressionStatementSyntax,
    };

    /// <param name="edited">Code that can be cast to the expression's type.</param>
    public Switch? Of(ExpressionSyntax node, string edited, EditGroup edit)
    {
        ITypeSymbol? type = TypeOf(node) ?? model.GetTypeInfo(node).ConvertedType;
        if (type is null || !CanBeWrapped(node))
        {
            return null;
        }

        if (type.SpecialType == SpecialType.System_Void)
        {
            return node.Parent is ExpressionStatementSyntax statement
                ? Switch.Around(statement, $"{{ if ({Switch.IsOn}) {edited}; else ", " }", edit)
                : null;
        }

        string cast = type.IsNumber() ? $"({type.Spelled()})" : "";
        string use = StandsAlone(node) ? $"{Switch.Class}.Use" : "";
        bool canBeSwitched = type.IsPlainValue() || type.IsTupleType || node is InvocationExpressionSyntax;
        return canBeSwitched ? Switch.Around(node, $"{use}({Switch.IsOn} ? {cast}({edited}) : ", ")", edit) : null;
    }

    /// <summary>As <see cref="Of"/>, but a number that is going to be a <c>BigInteger</c> anyway stays one.</summary>
    public Switch? OfConverted(ExpressionSyntax node, string edited, EditGroup edit) =>
        model.GetTypeInfo(node).ConvertedType.IsBig() && CanBeWrapped(node)
            ? Switch.Around(node, $"({Switch.IsOn} ? {edited} : ", ")", edit) with { ChangesType = true }
            : Of(node, edited, edit);

    /// <summary>Replaces pieces inside a node. The switch goes to the nearest expression that can take one.</summary>
    public Switch? Inside(SyntaxNode node, EditGroup edit, params ReadOnlySpan<TextChange> changes)
    {
        ExpressionSyntax? holder = node.AncestorsAndSelf().OfType<ExpressionSyntax>()
            .FirstOrDefault(expression => !expression.Ancestors().Any(NeedsConstants));
        return holder is null ? null : Of(holder, CodeText.With(holder, changes), edit);
    }

    private static bool IsVoid(TypeSyntax type) => type.GetFirstToken().IsKind(SyntaxKind.VoidKeyword);

    private static bool NeedsConstants(SyntaxNode node) => node is PatternSyntax;

    private static bool IsWrittenTo(ExpressionSyntax node) => node.Parent switch
    {
        AssignmentExpressionSyntax assignment => assignment.Left == node,
        ArgumentSyntax { Parent: TupleExpressionSyntax tuple } => IsWrittenTo(tuple),
        ArgumentSyntax argument => !argument.RefKindKeyword.IsKind(SyntaxKind.None),
        ParenthesizedExpressionSyntax outer => IsWrittenTo(outer),
        PrefixUnaryExpressionSyntax step => step.OperatorToken.Text is "++" or "--",
        PostfixUnaryExpressionSyntax or RefExpressionSyntax => true,
        _ => false,
    };

    /// <summary>A variable of a lambda or of a switch's arm ends with it, so a copy may declare it again.</summary>
    private static bool DeclaresVariable(ExpressionSyntax node) => node
        .DescendantNodes(inner => inner is not (AnonymousFunctionExpressionSyntax or SwitchExpressionArmSyntax))
        .Any(inner => inner is SingleVariableDesignationSyntax);
}
