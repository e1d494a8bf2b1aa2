using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lab5.Compiler.Source;

/// <summary>
/// Gives types of the same name different ones, so that a stub or an old copy can lie beside the real class.
/// Each file keeps using its own. Other files get the best one, and where none is best their use of it is ambiguous.
/// </summary>
internal static class DuplicateTypes
{
    /// <summary>Put between a name and a number. No student types this letter.</summary>
    private const char Suffix = 'ǂ';

    /// <summary>Takes the new names out of a text that the student will read.</summary>
    public static string AsWritten(string text) =>
        string.Concat(text.Split(Suffix).Select((part, i) => i == 0 ? part : new string([.. part.SkipWhile(char.IsAsciiDigit)])));

    public static void Separate(List<EditableSource> sources, ErrorRecovery recovery)
    {
        var groups =
            from source in sources
            from type in source.TopLevelTypes
            where !type.Modifiers.Any(SyntaxKind.FileKeyword)
            group (Source: source, Type: type) by FullName(type) into duplicates
            where duplicates.Any(one => !one.Type.Modifiers.Any(SyntaxKind.PartialKeyword))
            select duplicates.DistinctBy(one => one.Source).ToList();

        foreach (List<(EditableSource Source, BaseTypeDeclarationSyntax Type)> duplicates in groups.Where(group => group.Count > 1).ToList())
        {
            var different = new List<(EditableSource Source, BaseTypeDeclarationSyntax Type)>();
            foreach ((EditableSource source, BaseTypeDeclarationSyntax type) in duplicates.OrderByDescending(Rank))
            {
                if (different.Any(other => SyntaxFactory.AreEquivalent(other.Type, type)))
                {
                    source.Erase(type.Span);
                }
                else
                {
                    different.Add((source, type));
                }
            }

            string name = different[0].Type.Identifier.ValueText;
            var best = different.Where(one => Rank(one) == Rank(different[0])).ToList();
            if (best.Count > 1)
            {
                Place place = best[0].Source.PlaceOf(best[0].Type.Identifier.SpanStart);
                recovery.Lose(name, new Barrier(BarrierKind.Ambiguous, place, string.Join(", ", best.Select(one => one.Source.Path)), Quiet: true));
            }

            for (int i = best.Count > 1 ? 0 : 1; i < different.Count; i++)
            {
                Rename(different[i].Source, name, $"{name}{Suffix}{i}");
            }
        }

        sources.ForEach(source => source.Apply());
    }

    private static int Rank((EditableSource Source, BaseTypeDeclarationSyntax Type) one) =>
        (MemberBodies.AreStubs(one.Type) ? 0 : 4) + (one.Source.IsTest ? 0 : 2) + (one.Source.IsInSolution ? 1 : 0);

    private static void Rename(EditableSource source, string name, string newName)
    {
        foreach (SyntaxToken token in source.Root.DescendantTokens().Where(token => token.IsKind(SyntaxKind.IdentifierToken) && token.ValueText == name))
        {
            source.Replace(token.Span, newName);
        }
    }

    private static string FullName(BaseTypeDeclarationSyntax type) =>
        string.Concat(type.Ancestors().OfType<BaseNamespaceDeclarationSyntax>().Reverse().Select(space => $"{space.Name}."))
        + $"{type.Identifier.ValueText}`{(type as TypeDeclarationSyntax)?.Arity}";
}
