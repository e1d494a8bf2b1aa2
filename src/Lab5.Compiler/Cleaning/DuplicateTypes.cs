using Lab5.Compiler.Recovery;
using Lab5.Compiler.Source;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lab5.Compiler.Cleaning;

/// <summary>
/// Gives types of the same name different ones, so that a stub or an old copy can lie beside the real class.
/// Each file keeps using its own. Other files get the best one, and where none is best their use of it is ambiguous.
/// </summary>
internal static class DuplicateTypes
{
    public static void Separate(List<EditableSource> sources, ErrorRecovery recovery)
    {
        IEnumerable<IGrouping<string, Declaration>> byName =
            from source in sources
            from type in source.TopLevelTypes
            where !type.Modifiers.Any(SyntaxKind.FileKeyword)
            group new Declaration(source, type) by FullName(type);
        foreach (IGrouping<string, Declaration> declarations in byName.ToList())
        {
            List<Declaration[]> types = WholeTypes([.. declarations.DistinctBy(one => one.Source)]);
            if (types.Count > 1)
            {
                Separate(WithoutEqualCopies(types), recovery);
            }
        }

        sources.ForEach(source => source.Apply());
    }

    /// <summary>The partial declarations are one type together, and every other is a type of its own.</summary>
    private static List<Declaration[]> WholeTypes(Declaration[] declarations)
    {
        ILookup<bool, Declaration> byPartial = declarations.ToLookup(one => one.IsPartial);
        IEnumerable<Declaration[]> whole = byPartial[false].Select(one => new[] { one });
        return [.. whole.Append([.. byPartial[true]]).Where(parts => parts.Length > 0).OrderByDescending(Rank)];
    }

    private static List<Declaration[]> WithoutEqualCopies(List<Declaration[]> types)
    {
        List<Declaration[]> different = [];
        foreach (Declaration[] type in types)
        {
            if (type is [var only] && different.Any(other => SyntaxFactory.AreEquivalent(other[0].Type, only.Type)))
            {
                only.Source.Erase(only.Type.Span);
            }
            else
            {
                different.Add(type);
            }
        }

        return different;
    }

    /// <param name="types">The best first.</param>
    private static void Separate(List<Declaration[]> types, ErrorRecovery recovery)
    {
        Declaration first = types[0][0];
        string name = first.Type.Identifier.ValueText;
        string[] bestFiles = [.. types.Where(type => Rank(type) == Rank(types[0])).Select(type => type[0].Source.Path)];
        bool isAmbiguous = bestFiles.Length > 1;
        if (isAmbiguous)
        {
            Place place = first.Source.PlaceOf(first.Type.Identifier.SpanStart);
            recovery.Lose(name, new Barrier(BarrierKind.Ambiguous, place, string.Join(", ", bestFiles), Quiet: true));
        }

        for (int i = isAmbiguous ? 0 : 1; i < types.Count; i++)
        {
            foreach (EditableSource source in types[i].Select(part => part.Source))
            {
                Rename(source, name, i);
            }
        }
    }

    /// <summary>Work comes before stubs, then other code before tests, then the folder Solution.</summary>
    private static (bool, bool, bool) Rank(Declaration[] parts) =>
        (!parts.All(part => MemberBodies.AreStubs(part.Type)), !parts[0].Source.IsTest, parts[0].Source.IsInSolution);

    private static void Rename(EditableSource source, string name, int number)
    {
        foreach (SyntaxToken token in source.IdentifiersNamed(name))
        {
            source.Replace(token.Span, AddedSuffix.AddTo(name, number));
        }
    }

    private static string FullName(BaseTypeDeclarationSyntax type) =>
        $"{DeclaredTypes.NamespaceOf(type)}.{type.Identifier.ValueText}`{(type as TypeDeclarationSyntax)?.Arity}";

    private sealed record Declaration(EditableSource Source, BaseTypeDeclarationSyntax Type)
    {
        public bool IsPartial => Type.Modifiers.Any(SyntaxKind.PartialKeyword);
    }
}
