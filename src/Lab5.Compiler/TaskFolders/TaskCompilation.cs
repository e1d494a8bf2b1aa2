using System.Globalization;
using System.Text;
using Lab5.Compiler.Source;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Emit;
using Microsoft.CodeAnalysis.Text;

namespace Lab5.Compiler.TaskFolders;

/// <summary>
/// Compiles an instructor's task. Students compile against the files that declare only interfaces and enums,
/// so those become an assembly of their own.
/// </summary>
internal static class TaskCompilation
{
    private static readonly string[] Libraries =
        ["Course", "Files", "Grading", "Intake", "Judging", "Reports", "Running", "Tasks"];

    private static readonly CSharpParseOptions ParseOptions =
        StudentProject.ParseOptions.WithDocumentationMode(DocumentationMode.Parse);

    private static readonly CSharpCompilationOptions Options = new(
        OutputKind.DynamicallyLinkedLibrary,
        deterministic: true,
        nullableContextOptions: NullableContextOptions.Enable);

    public static CompiledTask Run(TaskRequest request)
    {
        var errors = new List<TaskError>();
        ILookup<bool, SyntaxTree> isContract = request.Files.Select(Parse).ToLookup(DeclaresOnlyInterfaces);

        // It has the framework, the built-in interfaces and the implicit usings.
        CSharpCompilation empty = StudentProject.Empty.WithOptions(Options);
        Library? contract = isContract[true].Any()
            ? Emit(empty.WithAssemblyName(request.ContractName).AddSyntaxTrees(isContract[true]), errors)
            : null;
        if (errors.Count > 0)
        {
            return new CompiledTask(null, null, errors);
        }

        CSharpCompilation task = empty.WithAssemblyName(request.TaskName)
            .AddSyntaxTrees(isContract[false])
            .AddReferences(Libraries.Select(name => ReferenceTo(request.ToolFolder, name)))
            .AddReferences(contract is null ? [] : [MetadataReference.CreateFromImage(contract.Assembly)]);
        return new CompiledTask(contract, Emit(task, errors), errors);
    }

    private static SyntaxTree Parse(CodeFile file) =>
        CSharpSyntaxTree.ParseText(SourceText.From(file.Text, Encoding.UTF8), ParseOptions, file.Path);

    private static PortableExecutableReference ReferenceTo(string folder, string name) =>
        MetadataReference.CreateFromFile(Path.Combine(folder, $"Lab5.{name}.dll"));

    private static bool DeclaresOnlyInterfaces(SyntaxTree tree)
    {
        BaseTypeDeclarationSyntax[] types = [.. tree.GetRoot().DescendantNodes().OfType<BaseTypeDeclarationSyntax>()];
        return types.Length > 0 && types.All(type => type is InterfaceDeclarationSyntax or EnumDeclarationSyntax);
    }

    /// <returns>Null if it added errors.</returns>
    private static Library? Emit(CSharpCompilation compilation, List<TaskError> errors)
    {
        using MemoryStream assembly = new(), symbols = new(), comments = new();
        var options = new EmitOptions(debugInformationFormat: DebugInformationFormat.PortablePdb);
        EmitResult result = compilation.Emit(assembly, symbols, comments, options: options);
        errors.AddRange(result.Diagnostics.Where(one => one.Severity == DiagnosticSeverity.Error).Select(ErrorOf));
        return result.Success ? new Library(assembly.ToArray(), symbols.ToArray(), comments.ToArray()) : null;
    }

    private static TaskError ErrorOf(Diagnostic error)
    {
        FileLinePositionSpan span = error.Location.GetLineSpan();
        var place = new Place(span.Path ?? "", span.StartLinePosition.Line + 1);
        return new TaskError(place, $"{error.Id}: {error.GetMessage(CultureInfo.InvariantCulture)}");
    }
}
