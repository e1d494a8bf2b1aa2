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

    private static readonly SyntaxTree ImplicitUsings = Draft.Parse(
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
        var mender = new Mender(CultureInfo.GetCultureInfo(order.Language));
        var drafts = new List<Draft>();
        foreach (CodeFile file in Clutter.Without(order.Files))
        {
            if (order.Careful)
            {
                announce(new Place(file.Path, 0));
            }

            drafts.Add(mender.Open(file, order.Culprits));
        }

        Clutter.Clear(drafts);
        Namesakes.Separate(drafts, mender);
        if (order.Careful)
        {
            BindOneByOne(drafts, announce);
        }

        for (int pass = 0; ; pass++)
        {
            CSharpCompilation compilation = Of(drafts);
            using MemoryStream assembly = new(), symbols = new();
            EmitResult result = compilation.Emit(assembly, symbols, options: new EmitOptions(debugInformationFormat: DebugInformationFormat.PortablePdb));
            if (result.Success)
            {
                return Finish(order, compilation, drafts, mender, assembly.ToArray(), symbols.ToArray());
            }

            mender.Mend(drafts, compilation, [.. result.Diagnostics.Where(error => error.Severity == DiagnosticSeverity.Error)], gently: pass < GentlePasses);
        }
    }

    private static CSharpCompilation Of(List<Draft> drafts) => Empty.AddSyntaxTrees(drafts.Select(draft => draft.Tree));

    private static void BindOneByOne(List<Draft> drafts, Action<Place> announce)
    {
        CSharpCompilation compilation = Of(drafts);
        foreach (Draft draft in drafts)
        {
            announce(new Place(draft.Path, 0));
            SemanticModel model = compilation.GetSemanticModel(draft.Tree);
            model.GetDeclarationDiagnostics();
            foreach (SyntaxNode body in Bodies.In(draft.Root))
            {
                announce(draft.PlaceOf(body.SpanStart));
                model.GetMethodBodyDiagnostics(body.Span);
            }
        }

        announce(new Place("", 0));
    }

    private static Compiled Finish(Order order, CSharpCompilation compilation, List<Draft> drafts, Mender mender, byte[] assembly, byte[] symbols)
    {
        using var fence = new Fence(assembly, symbols, order.Tasks, mender.Barriers);
        var choice = new ClassChoice(compilation, drafts, mender.Barriers, order.Tasks);
        (assembly, symbols) = fence.Raise();
        TaskClass[] classes = [.. order.Tasks.Select((task, index) => choice.For(task, fence.BarriersOf(index), assembly))];
        return new Compiled(assembly, symbols, fence.Barriers, classes, [.. drafts.Select(draft => draft.Path)]);
    }
}
