using Lab5.Compiler.Source;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Lab5.Compiler.Mutating;

/// <summary>Finds which files of a reference each task uses, and every slip that can be made in them.</summary>
internal static class MutantSearch
{
    public static MutantList Run(MutantRequest request)
    {
        Order order = request.Reference;
        SyntaxTree[] trees = [.. order.Files.Select(file => StudentProject.Parse(file.Text, file.Path))];
        CSharpCompilation compilation = StudentProject.For(order.Libraries).AddSyntaxTrees(trees);
        TaskFiles[] tasks = [.. order.Tasks.Select(task => FilesOf(task, trees, compilation))];
        IEnumerable<SyntaxTree> used = trees.Where(tree => tasks.Any(task => task.Paths.Contains(tree.FilePath)));
        return new MutantList(tasks, [.. used.SelectMany(tree => MutantsOf(compilation.GetSemanticModel(tree)))]);
    }

    private static TaskFiles FilesOf(TaskOrder task, SyntaxTree[] trees, CSharpCompilation compilation)
    {
        List<SyntaxTree> used = [.. trees.Where(tree => Path.GetFileName(tree.FilePath) == task.File)];
        for (int i = 0; i < used.Count; i++)
        {
            used.AddRange([.. FilesNamedIn(compilation.GetSemanticModel(used[i])).Except(used)]);
        }

        Dictionary<string, Place> methods = used
            .SelectMany(tree => tree.GetRoot().DescendantNodes().OfType<MethodDeclarationSyntax>())
            .DistinctBy(method => method.Identifier.Text)
            .ToDictionary(method => method.Identifier.Text, PlaceOf);
        return new TaskFiles([.. used.Select(tree => tree.FilePath)], methods);
    }

    private static Place PlaceOf(MethodDeclarationSyntax method) =>
        new(method.SyntaxTree.FilePath, method.Identifier.GetLocation().GetLineSpan().StartLinePosition.Line + 1);

    private static IEnumerable<SyntaxTree> FilesNamedIn(SemanticModel model) =>
        from name in model.SyntaxTree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
        let symbol = model.GetSymbolInfo(name).Symbol
        where symbol is not (null or INamespaceSymbol)
        from declaration in symbol.DeclaringSyntaxReferences
        select declaration.SyntaxTree;

    /// <summary>Mutants of one name are numbered from the top.</summary>
    private static IEnumerable<Mutant> MutantsOf(SemanticModel model)
    {
        SourceText text = model.SyntaxTree.GetText();
        return Mutations.In(model)
            .DistinctBy(change => text.WithChanges(change).ToString())
            .Select(change => MutantOf(model.SyntaxTree, change))
            .GroupBy(mutant => mutant.Name)
            .SelectMany(sameName => sameName.Select(Numbered));

        static Mutant Numbered(Mutant mutant, int place) =>
            place == 0 ? mutant : mutant with { Name = FormattableString.Invariant($"{mutant.Name} #{place + 1}") };
    }

    private static Mutant MutantOf(SyntaxTree tree, TextChange change)
    {
        SourceText text = tree.GetText();
        int line = text.Lines.IndexOf(change.Span.Start);
        string before = text.Lines[line].ToString().Trim();
        string after = text.WithChanges(change).Lines[line].ToString().Trim();
        var method = tree.GetRoot().FindNode(change.Span).FirstAncestorOrSelf<MethodDeclarationSyntax>();
        string name = $"{(method is null ? "" : $"{method.Identifier}: ")}{before} → {after}";
        var place = new Place(tree.FilePath, line + 1);
        return new Mutant(place, name, change.Span.Start, change.Span.Length, change.NewText!, after);
    }
}
