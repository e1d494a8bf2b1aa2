using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lab5.Compiler.Source;

/// <summary>Questions about the types that a submission declares.</summary>
internal static class DeclaredTypes
{
    /// <summary>Every type, nested ones too.</summary>
    public static IEnumerable<INamedTypeSymbol> In(CSharpCompilation compilation) =>
        Below(compilation.Assembly.GlobalNamespace);

    public static bool IsStub(this INamedTypeSymbol type) =>
        type.DeclaringSyntaxReferences.All(part => MemberBodies.AreStubs(part.GetSyntax()));

    public static bool IsStudents(this ISymbol symbol) => symbol.Locations is [{ IsInSource: true }, ..];

    /// <summary>Whether the type implements the task's own interface, and not one that only has its name.</summary>
    public static bool Implements(this INamedTypeSymbol type, TaskOrder task) =>
        type.AllInterfaces.Any(contract => !contract.IsStudents() && contract.FullName() == task.Contract);

    /// <summary>The name of the task's interface without its namespace.</summary>
    public static string ContractName(this TaskOrder task) => task.Contract.Split('.')[^1];

    /// <summary>The name that reflection knows the type by.</summary>
    public static string FullName(this INamedTypeSymbol type) => type.ContainingType is { } outer
        ? $"{outer.FullName()}+{type.MetadataName}"
        : Prefix(type.ContainingNamespace) + type.MetadataName;

    /// <summary>Empty for the global namespace.</summary>
    public static string NamespaceOf(SyntaxNode declared) => string.Join(
        '.', declared.Ancestors().OfType<BaseNamespaceDeclarationSyntax>().Reverse().Select(space => space.Name));

    private static string Prefix(INamespaceSymbol? space) =>
        space is null or { IsGlobalNamespace: true } ? "" : $"{Prefix(space.ContainingNamespace)}{space.Name}.";

    private static IEnumerable<INamedTypeSymbol> Below(INamespaceSymbol space) =>
        space.GetTypeMembers().SelectMany(WithNested).Concat(space.GetNamespaceMembers().SelectMany(Below));

    private static IEnumerable<INamedTypeSymbol> WithNested(INamedTypeSymbol type) =>
        type.GetTypeMembers().SelectMany(WithNested).Prepend(type);
}
