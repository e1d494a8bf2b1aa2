using Lab5.Grading.Submissions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Lab5.Mutation;

/// <summary>One file of the reference with one slip in it.</summary>
/// <param name="Name">The method, the line and what became of it. It has no line number, so it outlives edits elsewhere in the file.</param>
internal sealed record Mutant(SourceFile File, int Line, string Name)
{
    /// <summary>Every mutant of a file, whether or not it compiles. Namesakes are numbered from the top.</summary>
    public static IEnumerable<Mutant> AllOf(SemanticModel model) =>
        Mutations.In(model)
            .Select(change => Of(model.SyntaxTree, change))
            .DistinctBy(mutant => mutant.File.Text)
            .GroupBy(mutant => mutant.Name)
            .SelectMany(namesakes => namesakes.Select((mutant, i) => i == 0 ? mutant : mutant with { Name = FormattableString.Invariant($"{mutant.Name} #{i + 1}") }));

    private static Mutant Of(SyntaxTree tree, TextChange change)
    {
        SourceText before = tree.GetText(), after = before.WithChanges(change);
        int line = before.Lines.IndexOf(change.Span.Start);
        string method = tree.GetRoot().FindNode(change.Span).FirstAncestorOrSelf<MethodDeclarationSyntax>() is { } around ? $"{around.Identifier}: " : "";
        return new Mutant(new SourceFile(tree.FilePath, after.ToString()), line + 1, $"{method}{before.Lines[line].ToString().Trim()} → {after.Lines[line].ToString().Trim()}");
    }
}
