using Lab5.Grading.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using static Lab5.Compiler.Editing.Switch;

namespace Lab5.Compiler.Editing;

/// <summary>Edits of a call: a related member, the arguments in another order, another exception.</summary>
/// <param name="lent">The full names of the interfaces that tasks lend.</param>
internal sealed class CallEdits(SemanticModel model, Replacements replace, IReadOnlyList<string> lent)
{
    /// <summary>Members that are taken for each other.</summary>
    private static readonly string[][] Related =
    [
        ["IsZero", "IsOne", "IsEven"], ["Zero", "One", "MinusOne"], ["Min", "Max"], ["Any", "All"],
        ["First", "Last"], ["Floor", "Ceiling"], ["Take", "Skip"], ["TakeWhile", "SkipWhile"],
        ["Add", "Subtract", "Multiply", "Divide", "Remainder"], ["ToUpper", "ToLower"], ["IsUpper", "IsLower"],
        ["IsLetter", "IsAsciiLetter"], ["IndexOf", "LastIndexOf"], ["IsEvenInteger", "IsOddInteger"],
        ["ThrowIfLessThan", "ThrowIfLessThanOrEqual"], ["ThrowIfGreaterThan", "ThrowIfGreaterThanOrEqual"],
        ["ThrowIfNegative", "ThrowIfNegativeOrZero", "ThrowIfZero"],
    ];

    public IEnumerable<Switch?> At(SyntaxNode node) => node switch
    {
        MemberAccessExpressionSyntax access => RelatedMembers(access),
        InvocationExpressionSyntax call => [.. Swapped(call, call.ArgumentList.Arguments), Unwrapped(call)],
        TupleExpressionSyntax tuple => Swapped(tuple, tuple.Arguments),
        BinaryExpressionSyntax { OperatorToken.Text: "/" or "%" } division => LentCalls(division),
        _ => [],
    };

    /// <summary>The argument of a <c>throw</c>, whose words are free and whose type is not.</summary>
    public Switch? Thrown(ExpressionSyntax exception)
    {
        const string Refusal = "(global::System.Exception)new global::System.ArgumentException()";
        ITypeSymbol? type = replace.TypeOf(exception);
        bool isGeneral = type is { ContainingNamespace.Name: nameof(System) }
            && !type.Name.StartsWith("Argument", StringComparison.Ordinal)
            && type.Name is not (nameof(NotImplementedException) or nameof(InvalidProgramException));
        return isGeneral && exception is ObjectCreationExpressionSyntax made
            ? Around(exception, $"({IsOn} ? {Refusal} : ", ")", Edit(made, EditKind.WrongException, made.Type))
            : null;
    }

    private IEnumerable<Switch?> RelatedMembers(MemberAccessExpressionSyntax access)
    {
        string name = access.Name.Identifier.ValueText;
        string[]? family = Array.Find(Related, names => names.Contains(name));
        if (family is null || model.GetSymbolInfo(access).Symbol is not { } used)
        {
            return [];
        }

        SyntaxNode whole = access.Parent is InvocationExpressionSyntax call ? call : access;
        ISymbol declared = (used as IMethodSymbol)?.ReducedFrom ?? used.OriginalDefinition;
        return from other in family
               where other != name && declared.ContainingType.GetMembers(other).Any(one => IsAlike(one, declared))
               let change = new TextChange(access.Name.Span, other)
               select replace.Inside(whole, Edit(access.Name, EditKind.WrongCall, access.Name), change);
    }

    private static bool IsAlike(ISymbol one, ISymbol other) =>
        one is not IMethodSymbol method || other is not IMethodSymbol used
        || method.Parameters.Select(TypeName).SequenceEqual(used.Parameters.Select(TypeName));

    private static string TypeName(IParameterSymbol parameter) => parameter.Type.Name;

    private IEnumerable<Switch?> Swapped(ExpressionSyntax holder, SeparatedSyntaxList<ArgumentSyntax> arguments) =>
        from second in Enumerable.Range(0, arguments.Count)
        from first in Enumerable.Range(0, second)
        let one = arguments[first].Expression
        let other = arguments[second].Expression
        where CanChangePlaces(one, other)
        select replace.Inside(
            holder,
            Edit(one, EditKind.WrongOrder, one, other),
            new TextChange(one.Span, CodeText.Of(other)),
            new TextChange(other.Span, CodeText.Of(one)));

    private bool CanChangePlaces(ExpressionSyntax one, ExpressionSyntax other)
    {
        ITypeSymbol? type = model.GetTypeInfo(one).ConvertedType;
        return type.IsPlainValue()
            && Types.Same(type, model.GetTypeInfo(other).ConvertedType)
            && Replacements.CanBeWrapped(one) && Replacements.CanBeWrapped(other);
    }

    /// <summary>Drops a call such as <c>Abs(a)</c>, and keeps its argument.</summary>
    private Switch? Unwrapped(InvocationExpressionSyntax call) =>
        call.ArgumentList.Arguments is [var only] && replace.TypeOf(call) is var type && type.IsNumber()
        && Types.Same(type, replace.TypeOf(only.Expression))
            ? replace.Of(call, CodeText.Of(only.Expression), Edit(call, EditKind.NeedlessPart, call.Expression))
            : null;

    /// <summary>A notation such as (a/n) stands for a function that the task lends, and was read as division.</summary>
    private IEnumerable<Switch?> LentCalls(BinaryExpressionSyntax division)
    {
        INamedTypeSymbol? owner = model.GetEnclosingSymbol(division.SpanStart) is { IsStatic: false } member
            ? member.ContainingType
            : null;
        bool dividesVariables = division is { Left: IdentifierNameSyntax, Right: IdentifierNameSyntax };
        return from field in dividesVariables && owner is not null ? HoldersIn(owner) : []
               where lent.Contains(field.Type.ToDisplayString())
               from method in field.Type.GetMembers().OfType<IMethodSymbol>()
               where method.Parameters is [{ Type: var left }, { Type: var right }] && left.IsBig() && right.IsBig()
               let call = $"@{field.Name}.{method.Name}({division.Left}, {division.Right})"
               select replace.Of(division, call, Edit(division, EditKind.NotACall, division));
    }

    /// <summary>The fields of a class and the parameters of its primary constructor.</summary>
    private static IEnumerable<(string Name, ITypeSymbol Type)> HoldersIn(INamedTypeSymbol owner) =>
    [
        .. owner.GetMembers().OfType<IFieldSymbol>().Where(one => !one.IsImplicitlyDeclared)
            .Select(one => (one.Name, one.Type)),
        .. from constructor in owner.InstanceConstructors
           where constructor.DeclaringSyntaxReferences.Any(one => one.GetSyntax() is TypeDeclarationSyntax)
           from parameter in constructor.Parameters
           select (parameter.Name, parameter.Type),
    ];
}
