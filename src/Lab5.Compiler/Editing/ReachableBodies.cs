using Lab5.Compiler.Source;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lab5.Compiler.Editing;

/// <summary>
/// The bodies that a task's class may run, judged by names alone. One too many only costs time, and one too few
/// only loses its edits.
/// </summary>
internal static class ReachableBodies
{
    /// <param name="classes">The classes of the tasks.</param>
    /// <returns>The nearest first.</returns>
    public static List<SyntaxNode> From(IEnumerable<INamedTypeSymbol> classes, IEnumerable<SyntaxTree> trees)
    {
        HashSet<string> types = [], names = [];
        foreach (INamedTypeSymbol start in classes)
        {
            names.UnionWith(start.AllInterfaces.SelectMany(contract => contract.MemberNames));
            types.UnionWith(start.AllInterfaces.Select(contract => contract.Name));
            for (INamedTypeSymbol? type = start; type is not null; type = type.BaseType)
            {
                types.Add(type.Name);
            }
        }

        List<SyntaxNode> waiting = [.. trees.SelectMany(tree => MemberBodies.In(tree.GetRoot()))], reached = [];
        while (waiting.FindAll(IsReached) is { Count: > 0 } found)
        {
            reached.AddRange(found);
            waiting.RemoveAll(found.ToHashSet().Contains);
            string[] mentioned = [.. found.SelectMany(Mentions)];
            names.UnionWith(mentioned);
            types.UnionWith(mentioned);
        }

        return reached;

        bool IsReached(SyntaxNode body)
        {
            MemberDeclarationSyntax member = body.FirstAncestorOrSelf<MemberDeclarationSyntax>()!;
            bool isStatic = member.Modifiers.Any(SyntaxKind.StaticKeyword) || OwnerOf(member).Length == 0;
            bool typeIsUsed = types.Contains(OwnerOf(member));
            return member switch
            {
                MethodDeclarationSyntax one => names.Contains(one.Identifier.ValueText) && (isStatic || typeIsUsed),
                PropertyDeclarationSyntax one => names.Contains(one.Identifier.ValueText) && (isStatic || typeIsUsed),
                _ => member is OperatorDeclarationSyntax && typeIsUsed,
            };
        }
    }

    /// <summary>Empty for a member of an extension block.</summary>
    private static string OwnerOf(MemberDeclarationSyntax member) =>
        (member.Parent as BaseTypeDeclarationSyntax)?.Identifier.ValueText ?? "";

    /// <summary>The names in a member and in the fields of its class.</summary>
    private static IEnumerable<string> Mentions(SyntaxNode body)
    {
        MemberDeclarationSyntax member = body.FirstAncestorOrSelf<MemberDeclarationSyntax>()!;
        return member.Parent!.ChildNodes().OfType<FieldDeclarationSyntax>().Append(member)
            .SelectMany(node => node.DescendantNodes().OfType<SimpleNameSyntax>())
            .Select(name => name.Identifier.ValueText);
    }
}
