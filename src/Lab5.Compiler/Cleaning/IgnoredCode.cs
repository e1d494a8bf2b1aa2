using Lab5.Compiler.Source;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lab5.Compiler.Cleaning;

/// <summary>Leaves out what students send along with their work. None of it costs a point.</summary>
internal static class IgnoredCode
{
    /// <summary>The files without the kit's own checks and without copies of the same text.</summary>
    public static IEnumerable<CodeFile> Without(IReadOnlyList<CodeFile> files)
    {
        string[] checksFolders = [.. files.Select(file => ChecksBeside(file.Path)).OfType<string>().Distinct()];
        return files
            .Where(file => !checksFolders.Any(path => file.Path.StartsWith(path, StringComparison.OrdinalIgnoreCase)))
            .OrderByDescending(file => EditableSource.InSolution(file.Path))
            .ThenBy(file => file.Path.Length)
            .DistinctBy(file => file.Text.Trim())
            .OrderBy(file => file.Path, StringComparer.Ordinal);
    }

    /// <summary>
    /// Erases top-level statements, which a library cannot have, and the attributes of an assembly,
    /// which clash when a submission holds several projects.
    /// </summary>
    public static void Erase(EditableSource source)
    {
        foreach (SyntaxNode node in source.Root.ChildNodes())
        {
            if (node is GlobalStatementSyntax or AttributeListSyntax)
            {
                source.Erase(node.Span);
            }
        }

        source.Apply();
    }

    /// <summary>The kit's folder Checks, for a file in the kit's folder Solution.</summary>
    private static string? ChecksBeside(string path)
    {
        int solution = ("/" + path).IndexOf("/Solution/", StringComparison.OrdinalIgnoreCase);
        return solution < 0 ? null : path[..solution] + "Checks/";
    }
}
