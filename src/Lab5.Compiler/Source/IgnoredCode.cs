using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lab5.Compiler.Source;

/// <summary>Clears away what students send along with their work. None of it costs a point.</summary>
internal static class IgnoredCode
{
    private static readonly Dictionary<string, Type> Contracts = typeof(Verdict).Assembly.GetExportedTypes().ToDictionary(type => type.Name);

    /// <summary>The files without the kit's own checks and without copies of the same text.</summary>
    public static IEnumerable<CodeFile> Without(IReadOnlyList<CodeFile> files)
    {
        string[] checks =
        [
            .. from file in files
               let at = ("/" + file.Path).IndexOf("/Solution/", StringComparison.OrdinalIgnoreCase)
               where at >= 0
               select file.Path[..at] + "Checks/",
        ];
        return files
            .Where(file => !checks.Any(folder => file.Path.StartsWith(folder, StringComparison.OrdinalIgnoreCase)))
            .OrderByDescending(file => EditableSource.InSolution(file.Path))
            .ThenBy(file => file.Path.Length)
            .DistinctBy(file => file.Text.Trim())
            .OrderBy(file => file.Path, StringComparer.Ordinal);
    }

    /// <summary>Erases top-level statements, which a library cannot have, and copies of our own types, which would hide them.</summary>
    public static void Clear(List<EditableSource> sources)
    {
        foreach (EditableSource source in sources)
        {
            foreach (SyntaxNode node in source.Root.ChildNodes().OfType<GlobalStatementSyntax>().Concat<SyntaxNode>(source.TopLevelTypes.Where(IsOurs)))
            {
                source.Erase(node.Span);
            }

            source.Apply();
        }
    }

    private static bool IsOurs(BaseTypeDeclarationSyntax declared) => Contracts.TryGetValue(declared.Identifier.ValueText, out Type? ours) && declared switch
    {
        InterfaceDeclarationSyntax => ours.IsInterface,
        EnumDeclarationSyntax copy => ours.IsEnum && copy.Members.Select(member => member.Identifier.ValueText).ToHashSet().SetEquals(Enum.GetNames(ours)),
        _ => false,
    };
}
