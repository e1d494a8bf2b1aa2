using System.Globalization;
using Lab5.Compiler.Classes;
using Lab5.Compiler.Cleaning;
using Lab5.Compiler.Editing;
using Lab5.Compiler.Metering;
using Lab5.Compiler.Recovery;
using Lab5.Compiler.Rules;
using Lab5.Compiler.Source;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;

namespace Lab5.Compiler;

/// <summary>Turns any source into an assembly, by replacing what does not compile with barriers.</summary>
internal sealed class Compilation
{
    /// <summary>Each pass removes every error in sight. Further ones are for the errors that follow.</summary>
    private const int GentlePasses = 25;

    /// <summary>Above this many characters, code that no task can reach is not compiled.</summary>
    private const int LargeSource = 500_000;

    private static readonly EmitOptions WithSymbols = new(debugInformationFormat: DebugInformationFormat.PortablePdb);

    private readonly Order order;
    private readonly CSharpCompilation project;
    private readonly ErrorRecovery recovery;
    private readonly List<EditableSource> sources = [];

    private Compilation(Order order)
    {
        this.order = order;
        project = StudentProject.For(order.Libraries);
        recovery = new ErrorRecovery(CultureInfo.GetCultureInfo(order.Language));
    }

    /// <summary>Reads the framework's metadata while the grader is still reading the work.</summary>
    public static void WarmUp() =>
        _ = StudentProject.Empty.GetTypeByMetadataName("System.Numerics.BigInteger")?.GetMembers();

    /// <param name="announce">In a careful order, is told of each piece before the work on it.</param>
    /// <exception cref="TooMuchSourceException">It cannot be compiled, and no one part is the cause.</exception>
    public static Compiled Run(Order order, Action<Place> announce) =>
        new Compilation(order).Run(order.Careful ? announce : _ => { });

    /// <summary>The score is known by now, so a source that cannot be edited only goes without edits.</summary>
    public static Edited Run(EditOrder order)
    {
        try
        {
            return new Compilation(order.Order).WithEdits(order.Failing);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return new Edited(null, [], [error.ToString()]);
        }
    }

    private void Open(Action<Place> announce)
    {
        foreach (CodeFile file in IgnoredCode.Without(order.Files))
        {
            announce(new Place(file.Path, 0));
            sources.Add(recovery.Open(file, order.Culprits));
        }

        announce(Place.Nowhere);
    }

    private Edited WithEdits(IReadOnlyList<int> failing)
    {
        Open(_ => { });
        Clean();
        (CSharpCompilation plain, _, _) = Emit();
        var choice = new ClassChoice(plain, sources, recovery.Barriers, order.Tasks);
        INamedTypeSymbol[] classes = [.. failing.SelectMany(task => choice.BestFor(order.Tasks[task]))];
        string[] lent = [.. order.Tasks.Select(task => task.Lends).OfType<string>()];
        EditedAssembly edited = EditedAssembly.Of(plain, classes, lent);

        using var guards = new GuardInserter(edited.Assembly, edited.Symbols, plain, order, recovery.Barriers);
        (byte[] assembly, byte[] symbols) = guards.Insert();
        (assembly, symbols) = MeteredAssembly.Of(assembly, symbols, order, new Loops(plain.SyntaxTrees));
        TaskClass[] found = [.. order.Tasks.Select((task, i) => choice.For(task, guards.BarriersOf(i), assembly))];
        return new Edited(new Compiled(assembly, symbols, guards.Barriers, found, []), edited.Edits, edited.Errors);
    }

    private Compiled Run(Action<Place> announce)
    {
        Open(announce);
        var attempts = new AttemptSearch(sources, order.Tasks);
        Clean();
        if (order.Careful)
        {
            CulpritSearch.Run(project.With(sources), sources, announce);
        }

        (CSharpCompilation compilation, byte[] assembly, byte[] symbols) = Emit();
        using var guards = new GuardInserter(assembly, symbols, compilation, order, recovery.Barriers);
        (assembly, symbols) = guards.Insert();

        var choice = new ClassChoice(compilation, sources, recovery.Barriers, order.Tasks);
        IEnumerable<TaskClass> classes = order.Tasks.Select((task, index) =>
            choice.For(task, guards.BarriersOf(index), assembly) with { Attempt = AttemptAt(task, choice, attempts) });
        string[] files = [.. sources.Select(source => source.Path)];
        return new Compiled(assembly, symbols, guards.Barriers, [.. classes], files);
    }

    private void Clean()
    {
        sources.ForEach(IgnoredCode.Erase);
        sources.ForEach(GeneratedRegexes.Fill);
        ClassNamedLab5.Rename(sources);
        ContractCopies.Erase(project, sources, order.Tasks);
        DuplicateTypes.Separate(sources, recovery);
        if (order.Careful || sources.Sum(source => source.Tree.Length) > LargeSource)
        {
            UnusedCode.Erase(project, sources, order.Tasks);
        }

        CompilerBudget.AllowFor(sources.Sum(source => source.Tree.Length));
    }

    private (CSharpCompilation, byte[] Assembly, byte[] Symbols) Emit()
    {
        for (int pass = 0; ; pass++)
        {
            CSharpCompilation compilation = project.With(sources);
            using MemoryStream assembly = new(), symbols = new();
            EmitResult result = compilation.Emit(assembly, symbols, options: WithSymbols);
            if (result.Success)
            {
                return (compilation, assembly.ToArray(), symbols.ToArray());
            }

            Diagnostic[] errors = [.. result.Diagnostics.Where(error => error.Severity == DiagnosticSeverity.Error)];
            recovery.RemoveErrors(sources, compilation, errors, gently: pass < GentlePasses);
        }
    }

    private UnfittedAttempt? AttemptAt(TaskOrder task, ClassChoice choice, AttemptSearch attempts)
    {
        if (choice.IsBegun(task))
        {
            return null;
        }

        Place? place = attempts.For(task) ?? (order.Tasks.Any(choice.HasClass) ? null : attempts.Unnamed());
        return place is null ? null : new UnfittedAttempt(place, AttemptSearch.OutlineOf(task, project));
    }
}
