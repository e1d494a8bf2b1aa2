using System.Collections.Concurrent;
using System.Text;
using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Lab5.Compiler.Source;

/// <summary>The settings that <c>dotnet build</c> gives the compiler for the project in the students' kit.</summary>
internal static class StudentProject
{
    private static readonly string[] ImplicitUsings =
    [
        "System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Net.Http", "System.Numerics",
        "System.Threading", "System.Threading.Tasks", "Lab5",
    ];

    private static readonly string[] Symbols =
    [
        "DEBUG", "TRACE", "NET", "NET10_0", "NETCOREAPP",
        .. Enumerable.Range(5, 6).Select(version => $"NET{version}_0_OR_GREATER"),
        .. "1_0 1_1 2_0 2_1 2_2 3_0 3_1".Split(' ').Select(version => $"NETCOREAPP{version}_OR_GREATER"),
    ];

    /// <summary>The feature accepts the lines <c>#:property</c> of a file written for <c>dotnet run a.cs</c>.</summary>
    public static readonly CSharpParseOptions ParseOptions =
        new CSharpParseOptions(LanguageVersion.CSharp14, DocumentationMode.None, preprocessorSymbols: Symbols)
            .WithFeatures([new("FileBasedProgram", "true")]);

    /// <summary>A debug build keeps every call in the stack, and so every line exact.</summary>
    private static readonly CSharpCompilationOptions Options =
        new(OutputKind.DynamicallyLinkedLibrary, concurrentBuild: false, deterministic: true, warningLevel: 0);

    /// <summary>Every submission of a class comes with the same libraries, which are read once.</summary>
    private static readonly ConcurrentDictionary<string, MetadataReference> Libraries = [];

    /// <summary>The project without any of the student's files.</summary>
    public static CSharpCompilation Empty { get; } = CSharpCompilation.Create(
        "Solution",
        [Parse(string.Concat(ImplicitUsings.Select(name => $"global using global::{name};")), "")],
        [.. Net100.References.All, MetadataReference.CreateFromFile(typeof(Verdict).Assembly.Location)],
        Options);

    /// <summary>The empty project with the interfaces of an instructor's own tasks.</summary>
    public static CSharpCompilation For(IReadOnlyList<byte[]> libraries) =>
        libraries.Count == 0 ? Empty : Empty.AddReferences(libraries.Select(ReferenceTo).Distinct());

    public static SyntaxTree Parse(string text, string path) =>
        CSharpSyntaxTree.ParseText(SourceText.From(text, Encoding.UTF8), ParseOptions, path);

    public static CSharpCompilation With(this CSharpCompilation project, IEnumerable<EditableSource> sources) =>
        project.AddSyntaxTrees(sources.Select(source => source.Tree));

    private static MetadataReference ReferenceTo(byte[] library) =>
        Libraries.GetOrAdd(Convert.ToBase64String(library), _ => MetadataReference.CreateFromImage(library));
}
