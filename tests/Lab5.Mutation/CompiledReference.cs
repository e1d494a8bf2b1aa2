using Basic.Reference.Assemblies;
using Lab5.Grading;
using Lab5.Grading.Submissions;
using Lab5.Grading.Tasks;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lab5.Mutation;

/// <summary>The reference as the compiler sees it: which task uses which file, and which mutants are programs.</summary>
internal sealed class CompiledReference
{
    private const string ImplicitUsings = "global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq; global using System.Threading; global using System.Threading.Tasks;";

    private readonly Dictionary<string, SyntaxTree> trees;
    private readonly CSharpCompilation compilation;

    public CompiledReference(Submission solution)
    {
        trees = solution.Files.ToDictionary(file => file.Path, Parse);
        compilation = CSharpCompilation.Create(
            "Solution",
            [.. trees.Values, CSharpSyntaxTree.ParseText(ImplicitUsings)],
            [.. Net100.References.All, MetadataReference.CreateFromFile(typeof(Verdict).Assembly.Location)],
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary));
        if (Errors(compilation).FirstOrDefault() is { } error)
        {
            throw new InputException($"The reference does not compile: {error}");
        }
    }

    /// <summary>The task's own file, and all that it names, directly or not.</summary>
    public IReadOnlyList<string> FilesOf(LabTask task)
    {
        List<SyntaxTree> used = [.. trees.Values.Where(tree => Path.GetFileName(tree.FilePath) == task.FileName)];
        for (int i = 0; i < used.Count; i++)
        {
            SemanticModel model = compilation.GetSemanticModel(used[i]);
            used.AddRange([.. used[i].GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
                .Select(name => model.GetSymbolInfo(name).Symbol)
                .SelectMany(symbol => symbol is null or INamespaceSymbol ? [] : symbol.DeclaringSyntaxReferences.Select(place => place.SyntaxTree))
                .Except(used)]);
        }

        return used.Count > 0 ? [.. used.Select(tree => tree.FilePath)] : throw new InputException($"The reference has no file '{task.FileName}'.");
    }

    public IEnumerable<Mutant> MutantsOf(string path) => Mutant.AllOf(compilation.GetSemanticModel(trees[path]));

    public bool Compiles(Mutant mutant) => !Errors(compilation.ReplaceSyntaxTree(trees[mutant.File.Path], Parse(mutant.File))).Any();

    private static SyntaxTree Parse(SourceFile file) => CSharpSyntaxTree.ParseText(file.Text, path: file.Path);

    private static IEnumerable<Diagnostic> Errors(Compilation compilation) => compilation.GetDiagnostics().Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
}
