using System.Globalization;
using Basic.Reference.Assemblies;
using Lab5.Compiler.Rules;
using Lab5.Compiler.Source;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;

namespace Lab5.Compiler;

/// <summary>Turns any source into an assembly, by replacing what does not compile with barriers.</summary>
internal static class Compilation
{
    /// <summary>Each pass mends every error in sight; further ones are for the errors that follow from the mending.</summary>
    private const int GentlePasses = 25;

    private static readonly SyntaxTree ImplicitUsings = EditableSource.Parse(
        """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Net.Http;
        global using System.Numerics;
        global using System.Threading;
        global using System.Threading.Tasks;
        global using Lab5;
        """,
        "");

    /// <summary>A debug build, as in the student's own project, keeps every call in the stack and so every line exact.</summary>
    private static readonly CSharpCompilation Empty = CSharpCompilation.Create(
        "Solution",
        [ImplicitUsings],
        [.. Net100.References.All, MetadataReference.CreateFromFile(typeof(Verdict).Assembly.Location)],
        new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, concurrentBuild: false, deterministic: true, warningLevel: 0));

    /// <summary>Reads the framework's metadata while the grader is still reading the work.</summary>
    public static void WarmUp() => _ = Empty.GetTypeByMetadataName("System.Numerics.BigInteger")?.GetMembers();

    public static Compiled Run(Order order, Action<Place> announce)
    {
        var recovery = new ErrorRecovery(CultureInfo.GetCultureInfo(order.Language));
        var sources = new List<EditableSource>();
        foreach (CodeFile file in IgnoredCode.Without(order.Files))
        {
            if (order.Careful)
            {
                announce(new Place(file.Path, 0));
            }

            sources.Add(recovery.Open(file, order.Culprits));
        }

        IgnoredCode.Clear(sources);
        DuplicateTypes.Separate(sources, recovery);
        if (order.Careful)
        {
            BindOneByOne(sources, announce);
        }

        for (int pass = 0; ; pass++)
        {
            CSharpCompilation compilation = Of(sources);
            using MemoryStream assembly = new(), symbols = new();
            EmitResult result = compilation.Emit(assembly, symbols, options: new EmitOptions(debugInformationFormat: DebugInformationFormat.PortablePdb));
            if (result.Success)
            {
                return Finish(order, compilation, sources, recovery, assembly.ToArray(), symbols.ToArray());
            }

            recovery.RemoveErrors(sources, compilation, [.. result.Diagnostics.Where(error => error.Severity == DiagnosticSeverity.Error)], gently: pass < GentlePasses);
        }
    }

    private static CSharpCompilation Of(List<EditableSource> sources) => Empty.AddSyntaxTrees(sources.Select(source => source.Tree));

    private static void BindOneByOne(List<EditableSource> sources, Action<Place> announce)
    {
        CSharpCompilation compilation = Of(sources);
        foreach (EditableSource source in sources)
        {
            announce(new Place(source.Path, 0));
            SemanticModel model = compilation.GetSemanticModel(source.Tree);
            model.GetDeclarationDiagnostics();
            foreach (SyntaxNode body in MemberBodies.In(source.Root))
            {
                announce(source.PlaceOf(body.SpanStart));
                model.GetMethodBodyDiagnostics(body.Span);
            }
        }

        announce(new Place("", 0));
    }

    private static Compiled Finish(Order order, CSharpCompilation compilation, List<EditableSource> sources, ErrorRecovery recovery, byte[] assembly, byte[] symbols)
    {
        using var guards = new GuardInserter(assembly, symbols, order.Tasks, recovery.Barriers);
        var choice = new ClassChoice(compilation, sources, recovery.Barriers, order.Tasks);
        (assembly, symbols) = guards.Insert();
        TaskClass[] classes = [.. order.Tasks.Select((task, index) => choice.For(task, guards.BarriersOf(index), assembly))];
        return new Compiled(assembly, symbols, guards.Barriers, classes, [.. sources.Select(source => source.Path)]);
    }
}
