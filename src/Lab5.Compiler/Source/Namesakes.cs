using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lab5.Compiler.Source;

/// <summary>
/// Gives types of the same name different ones, so that a stub or an old copy can lie beside the real class.
/// Each file keeps using its own. Other files get the best one, and where none is best their use of it is ambiguous.
/// </summary>
internal static class Namesakes
{
    /// <summary>Put between a name and a number. No student types this letter.</summary>
    private const char Suffix = 'ǂ';

    /// <summary>Takes the new names out of a text that the student will read.</summary>
    public static string AsWritten(string text) =>
        string.Concat(text.Split(Suffix).Select((part, i) => i == 0 ? part : new string([.. part.SkipWhile(char.IsAsciiDigit)])));

    public static void Separate(List<Draft> drafts, Mender mender)
    {
        var groups =
            from draft in drafts
            from type in draft.TopLevelTypes
            where !type.Modifiers.Any(SyntaxKind.FileKeyword)
            group (Draft: draft, Type: type) by FullName(type) into namesakes
            where namesakes.Any(one => !one.Type.Modifiers.Any(SyntaxKind.PartialKeyword))
            select namesakes.DistinctBy(one => one.Draft).ToList();

        foreach (List<(Draft Draft, BaseTypeDeclarationSyntax Type)> namesakes in groups.Where(group => group.Count > 1).ToList())
        {
            var different = new List<(Draft Draft, BaseTypeDeclarationSyntax Type)>();
            foreach ((Draft draft, BaseTypeDeclarationSyntax type) in namesakes.OrderByDescending(Rank))
            {
                if (different.Any(other => SyntaxFactory.AreEquivalent(other.Type, type)))
                {
                    draft.Erase(type.Span);
                }
                else
                {
                    different.Add((draft, type));
                }
            }

            string name = different[0].Type.Identifier.ValueText;
            var best = different.Where(one => Rank(one) == Rank(different[0])).ToList();
            if (best.Count > 1)
            {
                Place place = best[0].Draft.PlaceOf(best[0].Type.Identifier.SpanStart);
                mender.Lose(name, new Barrier(BarrierKind.Ambiguous, place, string.Join(", ", best.Select(one => one.Draft.Path)), Quiet: true));
            }

            for (int i = best.Count > 1 ? 0 : 1; i < different.Count; i++)
            {
                Rename(different[i].Draft, name, $"{name}{Suffix}{i}");
            }
        }

        drafts.ForEach(draft => draft.Apply());
    }

    private static int Rank((Draft Draft, BaseTypeDeclarationSyntax Type) one) =>
        (Bodies.AreStubs(one.Type) ? 0 : 4) + (one.Draft.IsTest ? 0 : 2) + (one.Draft.IsInSolution ? 1 : 0);

    private static void Rename(Draft draft, string name, string newName)
    {
        foreach (SyntaxToken token in draft.Root.DescendantTokens().Where(token => token.IsKind(SyntaxKind.IdentifierToken) && token.ValueText == name))
        {
            draft.Replace(token.Span, newName);
        }
    }

    private static string FullName(BaseTypeDeclarationSyntax type) =>
        string.Concat(type.Ancestors().OfType<BaseNamespaceDeclarationSyntax>().Reverse().Select(space => $"{space.Name}."))
        + $"{type.Identifier.ValueText}`{(type as TypeDeclarationSyntax)?.Arity}";
}
