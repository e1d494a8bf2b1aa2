using Lab5.Compiler.Source;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lab5.Compiler.Cleaning;

/// <summary>A class called Lab5 outside any namespace is natural, but would hide the lab's interfaces.</summary>
internal static class ClassNamedLab5
{
    private const string Name = nameof(Lab5);

    public static void Rename(List<EditableSource> sources)
    {
        if (!sources.SelectMany(source => source.TopLevelTypes).Any(HidesOurNamespace))
        {
            return;
        }

        foreach (EditableSource source in sources)
        {
            foreach (SyntaxToken name in source.IdentifiersNamed(Name).Where(name => !MeansOurNamespace(name)))
            {
                source.Replace(name.Span, AddedSuffix.AddTo(Name, 0));
            }

            source.Apply();
        }
    }

    private static bool HidesOurNamespace(BaseTypeDeclarationSyntax type) =>
        type is { Identifier.ValueText: Name, Parent: CompilationUnitSyntax };

    private static bool MeansOurNamespace(SyntaxToken name)
    {
        SyntaxNode? holder = name.Parent!.AncestorsAndSelf().FirstOrDefault(node => node is not NameSyntax);
        string member = name.GetNextToken().GetNextToken().ValueText;
        return holder is BaseNamespaceDeclarationSyntax or UsingDirectiveSyntax { StaticKeyword.RawKind: 0 }
            || StudentProject.Empty.GetTypeByMetadataName($"{Name}.{member}") is not null;
    }
}
