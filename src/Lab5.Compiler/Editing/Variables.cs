using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lab5.Compiler.Editing;

/// <summary>Which variables an edit may read at a place.</summary>
internal sealed class Variables(SemanticModel model)
{
    private const int Most = 8;

    private readonly Dictionary<SyntaxNode, Variable[]> inFunction = [];

    public static SyntaxNode FunctionOf(SyntaxNode node) => node.Ancestors().First(ancestor =>
        ancestor is AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax or MemberDeclarationSyntax);

    /// <summary>Those that surely have a value just before the node. Of many, the latest.</summary>
    public Variable[] Before(SyntaxNode node) => At(node, node.SpanStart);

    /// <summary>The same at a position inside or just after the node.</summary>
    public Variable[] At(SyntaxNode node, int position) =>
        [.. In(FunctionOf(node)).Where(one => HasValue(one.Symbol, node, position)).TakeLast(Most)];

    /// <summary>The integers that may be a modulus: parameters, and whatever stands after a <c>%</c>.</summary>
    public IEnumerable<Variable> ModuliBefore(SyntaxNode node)
    {
        HashSet<string> divisors =
        [
            .. from remainder in FunctionOf(node).DescendantNodes().OfType<BinaryExpressionSyntax>()
               where remainder.IsKind(SyntaxKind.ModuloExpression)
               select remainder.Right.ToString(),
        ];
        return Before(node).Where(one => one.Type.IsInteger())
            .Where(one => one.Symbol is IParameterSymbol || divisors.Contains(one.Name));
    }

    /// <summary>Whether the code still compiles if it reads the assignment's target, or does without it.</summary>
    public bool HasValueBefore(AssignmentExpressionSyntax assignment) =>
        assignment.Left.DescendantNodesAndSelf().All(target => target switch
        {
            DeclarationExpressionSyntax => false,
            IdentifierNameSyntax => model.GetSymbolInfo(target).Symbol switch
            {
                (ILocalSymbol or IParameterSymbol) and var one => HasValue(one, assignment, assignment.SpanStart),
                var other => other is not IDiscardSymbol,
            },
            _ => true,
        });

    private static bool HasValue(ISymbol symbol, SyntaxNode node, int position)
    {
        if (symbol is IParameterSymbol parameter)
        {
            return parameter.RefKind != RefKind.Out || IsAssigned(symbol, node, position);
        }

        SyntaxNode declared = symbol.DeclaringSyntaxReferences[0].GetSyntax();
        StatementSyntax? statement = declared.FirstAncestorOrSelf<StatementSyntax>();
        bool isLaterInBlock = statement?.Span.End <= position && statement.Parent!.Span.Contains(position);
        return (declared, statement) switch
        {
            (ForEachStatementSyntax loop, _) => loop.Statement.Span.Contains(position),
            (VariableDeclaratorSyntax { Initializer: null }, _) => isLaterInBlock && IsAssigned(symbol, node, position),
            (VariableDeclaratorSyntax, LocalDeclarationStatementSyntax) =>
                declared.Span.End <= position && statement.Parent!.Span.Contains(position),
            (VariableDeclaratorSyntax, ForStatementSyntax) =>
                declared.Span.End <= position && position < statement.Span.End,
            (SingleVariableDesignationSyntax { Parent: PatternSyntax pattern }, _) => HasMatched(pattern, position),
            _ => isLaterInBlock && statement is ExpressionStatementSyntax,
        };
    }

    /// <summary>Whether the position is in <c>B</c> of <c>x is PATTERN &amp;&amp; B</c>.</summary>
    private static bool HasMatched(PatternSyntax pattern, int position) =>
        pattern.FirstAncestorOrSelf<ExpressionSyntax>() is IsPatternExpressionSyntax test
        && test.Parent is BinaryExpressionSyntax { OperatorToken.Text: "&&" } both
        && both.Left == test
        && both.Right.Span.Contains(position);

    private static bool IsAssigned(ISymbol symbol, SyntaxNode node, int position) => node.Ancestors()
        .SelectMany(AlwaysRunIn)
        .OfType<AssignmentExpressionSyntax>()
        .Any(assignment => assignment.Span.End < position && assignment.Left.ToString() == symbol.Name);

    private static IEnumerable<ExpressionSyntax> AlwaysRunIn(SyntaxNode node) => node switch
    {
        BlockSyntax block => block.Statements.Where(one => one is not BlockSyntax).SelectMany(AlwaysRunIn),
        ExpressionStatementSyntax statement => [statement.Expression],
        ForStatementSyntax loop => loop.Initializers,
        _ => [],
    };

    private static Variable? VariableOf(ISymbol? symbol) => symbol switch
    {
        { Name: "_" } or { DeclaringSyntaxReferences.IsEmpty: true } => null,
        IParameterSymbol one => new(one, one.Type, CanChange: one.RefKind is RefKind.None or RefKind.Ref),
        ILocalSymbol one => new(one, one.Type, CanChange: !one.IsConst && !one.IsForEach && !one.IsUsing),
        _ => null,
    };

    /// <summary>What a function declares, and what it already takes from outside.</summary>
    private Variable[] In(SyntaxNode function)
    {
        if (!inFunction.TryGetValue(function, out Variable[]? found))
        {
            IEnumerable<SyntaxNode> own = function.DescendantNodes(node => node == function || !IsInnerFunction(node));
            inFunction[function] = found =
            [
                .. own.Select(SymbolOf).Select(VariableOf).OfType<Variable>()
                    .Where(one => one.Type.IsPlainValue())
                    .DistinctBy(one => one.Symbol, SymbolEqualityComparer.Default),
            ];
        }

        return found;

        static bool IsInnerFunction(SyntaxNode node) =>
            node is AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax or NameColonSyntax;
    }

    private ISymbol? SymbolOf(SyntaxNode node) => node switch
    {
        IdentifierNameSyntax { Parent: not MemberAccessExpressionSyntax } => model.GetSymbolInfo(node).Symbol,
        ParameterSyntax or VariableDeclaratorSyntax or SingleVariableDesignationSyntax or ForEachStatementSyntax =>
            model.GetDeclaredSymbol(node),
        _ => null,
    };
}

internal sealed record Variable(ISymbol Symbol, ITypeSymbol Type, bool CanChange)
{
    public string Name => Symbol.Name;

    /// <summary>The name in code, where it may be a keyword.</summary>
    public string Spelled => "@" + Name;
}
