using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lab5.Compiler.Editing;

/// <summary>Walks a body and gathers every edit that can be made in it.</summary>
internal sealed class SwitchFinder
{
    private readonly SemanticModel model;
    private readonly ValueEdits values;
    private readonly OperatorEdits operators;
    private readonly CallEdits calls;
    private readonly ModularEdits modular;
    private readonly WideArithmetic wide;
    private readonly StatementEdits statements;
    private readonly MissingCode missing;

    /// <param name="lent">The full names of the interfaces that tasks lend.</param>
    public SwitchFinder(SemanticModel model, IReadOnlyList<string> lent)
    {
        var replace = new Replacements(model);
        var variables = new Variables(model);
        this.model = model;
        values = new ValueEdits(model, replace, variables);
        operators = new OperatorEdits(model, replace, variables);
        calls = new CallEdits(model, replace, lent);
        modular = new ModularEdits(model, replace, variables);
        wide = new WideArithmetic(replace);
        statements = new StatementEdits(replace, variables);
        missing = new MissingCode(model, variables);
    }

    /// <summary>Of the switches around one piece of code, the outermost comes first.</summary>
    public IEnumerable<Switch> In(SyntaxNode body) => body.DescendantNodesAndSelf(HasEditsInside)
        .Where(node => !IsLeftAlone(node))
        .SelectMany(At)
        .OfType<Switch>()
        .Where(found => !found.Wrappings.Any(AddsLines))
        .OrderBy(found => !found.ChangesType);

    /// <summary>A copy of a text that spans lines would move the lines after it.</summary>
    private static bool AddsLines(Wrapping wrapping) => wrapping.Before.AsSpan().ContainsAny("\n\r\u0085\u2028\u2029");

    private IEnumerable<Switch?> At(SyntaxNode node) => node switch
    {
        StatementSyntax statement => [.. statements.At(statement), .. missing.At(statement)],
        ExpressionSyntax { Parent: ThrowStatementSyntax or ThrowExpressionSyntax } thrown => [calls.Thrown(thrown)],
        ExpressionSyntax value when IsValue(value) =>
        [
            wide.At(value),
            .. operators.At(value),
            .. calls.At(value),
            .. modular.At(value),
            .. values.At(value),
            .. missing.At(value),
        ],
        PatternSyntax => operators.At(node),
        _ => [],
    };

    /// <summary>Names of types, namespaces and members are expressions to the parser.</summary>
    private bool IsValue(ExpressionSyntax node) => node switch
    {
        { Parent: MemberAccessExpressionSyntax access } when access.Name == node => false,
        { Parent: BinaryExpressionSyntax { OperatorToken.Text: "is" } test } when test.Right == node => false,
        { Parent: MemberBindingExpressionSyntax or ConditionalAccessExpressionSyntax or QualifiedNameSyntax } => false,
        IdentifierNameSyntax or MemberAccessExpressionSyntax =>
            model.GetSymbolInfo(node).Symbol is not (null or INamespaceOrTypeSymbol),
        _ => node is not TypeSyntax,
    };

    private bool HasEditsInside(SyntaxNode node) => node switch
    {
        ExpressionSyntax { Parent: ThrowStatementSyntax or ThrowExpressionSyntax } => false,
        ExpressionSyntax value when IsNarrowedConstant(value) => false,
        _ => !IsLeftAlone(node),
    };

    /// <summary>Its parts must stay constant, or it could not be stored in the narrower type.</summary>
    private bool IsNarrowedConstant(ExpressionSyntax value)
    {
        TypeInfo types = value is BinaryExpressionSyntax ? model.GetTypeInfo(value) : default;
        return types.ConvertedType.IsMachineInteger()
            && types.ConvertedType!.SpecialType is not (SpecialType.System_Int32 or SpecialType.System_Int64)
            && model.GetConstantValue(value).HasValue;
    }

    /// <summary>What must be constant, what takes its name from the code, and what only prints.</summary>
    private static bool IsLeftAlone(SyntaxNode node) => node switch
    {
        LocalDeclarationStatementSyntax declaration => declaration.IsConst,
        ExpressionStatementSyntax { Expression: InvocationExpressionSyntax call } =>
            call.GetFirstToken().ValueText is nameof(Console) or "Debug" or "Trace"
            && call.Expression.GetLastToken().ValueText != "Assert",
        InvocationExpressionSyntax call => call.GetFirstToken().ValueText == "nameof",
        _ => node is SwitchLabelSyntax or GotoStatementSyntax or AttributeListSyntax or ParameterListSyntax
            or InterpolatedStringExpressionSyntax or AnonymousObjectCreationExpressionSyntax or NameColonSyntax
            or ExpressionColonSyntax
            or ArrayTypeSyntax { Parent: not ArrayCreationExpressionSyntax { Initializer: null } }
            || node.IsKind(SyntaxKind.ComplexElementInitializerExpression),
    };
}
