using Lab5.Compiler.Source;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Emit;

namespace Lab5.Compiler.Editing;

/// <summary>A submission compiled with all its edits, each behind a switch.</summary>
/// <param name="Errors">The compile errors for which switches were left out.</param>
internal sealed record EditedAssembly(
    byte[] Assembly, byte[] Symbols, IReadOnlyList<EditGroup> Edits, IReadOnlyList<string> Errors)
{
    /// <summary>Once there are this many, the bodies further from the task's class get none.</summary>
    private const int MostSwitches = 4000;

    private const int LongestBody = 10_000;

    /// <summary>After this many tries, every switch is left out.</summary>
    private const int Tries = 4;

    private static readonly EmitOptions WithSymbols = new(debugInformationFormat: DebugInformationFormat.PortablePdb);

    /// <param name="plain">The submission, which compiles.</param>
    /// <param name="classes">The classes of the tasks that fail.</param>
    /// <param name="lent">The full names of the interfaces that tasks lend.</param>
    /// <exception cref="InvalidOperationException">It does not compile even without switches.</exception>
    public static EditedAssembly Of(
        CSharpCompilation plain, IEnumerable<INamedTypeSymbol> classes, IReadOnlyList<string> lent)
    {
        List<Found> switches = Find(plain, classes, lent);
        var errors = new List<string>();
        for (int tried = 1; tried <= Tries + 1; tried++)
        {
            (CSharpCompilation compilation, Dictionary<SyntaxTree, Written> files) = Write(plain, switches);
            using MemoryStream assembly = new(), symbols = new();
            EmitResult result = compilation.Emit(assembly, symbols, options: WithSymbols);
            if (result.Success)
            {
                EditGroup[] edits = [.. switches.SelectMany(found => found.Switch.Edits)];
                return new EditedAssembly(assembly.ToArray(), symbols.ToArray(), edits, errors);
            }

            foreach (Diagnostic error in result.Diagnostics.Where(one => one.Severity == DiagnosticSeverity.Error))
            {
                errors.Add(error.ToString());
                if (error.Location.SourceTree is { } tree && files.TryGetValue(tree, out Written? file))
                {
                    switches.RemoveAll(Blamed(file, error.Location.SourceSpan.Start, tried));
                }
            }

            switches = tried < Tries ? switches : [];
        }

        throw new InvalidOperationException(errors[^1]);
    }

    private static List<Found> Find(
        CSharpCompilation plain, IEnumerable<INamedTypeSymbol> classes, IReadOnlyList<string> lent)
    {
        var finders = new Dictionary<SyntaxTree, SwitchFinder>();
        var switches = new List<Found>();
        foreach (SyntaxNode body in ReachableBodies.From(classes, plain.SyntaxTrees))
        {
            if (body.Span.Length <= LongestBody && switches.Count < MostSwitches)
            {
                SyntaxTree tree = body.SyntaxTree;
                SwitchFinder finder = finders.GetValueOrDefault(tree) ?? new(plain.GetSemanticModel(tree), lent);
                finders[tree] = finder;
                switches.AddRange(finder.In(body).Select(one => new Found(tree, one)));
            }
        }

        return switches;
    }

    private static (CSharpCompilation, Dictionary<SyntaxTree, Written>) Write(
        CSharpCompilation plain, List<Found> switches)
    {
        List<int> firsts = [0];
        switches.ForEach(found => firsts.Add(firsts[^1] + found.Switch.Edits.Sum(edit => edit.Count)));
        CSharpCompilation compilation = plain.AddSyntaxTrees(StudentProject.Parse(SwitchClass.Source(firsts), ""));

        var files = new Dictionary<SyntaxTree, Written>();
        foreach (var inFile in switches.Index().GroupBy(one => one.Item.Tree, one => (one.Index, one.Item.Switch)))
        {
            var text = new SwitchedText(inFile.Key.ToString(), inFile);
            SyntaxTree edited = StudentProject.Parse(text.Text, inFile.Key.FilePath);
            compilation = compilation.ReplaceSyntaxTree(inFile.Key, edited);
            files[edited] = new Written(inFile.Key, text);
        }

        return (compilation, files);
    }

    /// <summary>
    /// The switches to leave out for an error. One in the student's own text is charged to the switches of its
    /// statement, and if that did not help, to those of the whole member.
    /// </summary>
    private static Predicate<Found> Blamed(Written file, int position, int tried)
    {
        if (file.Text.SwitchAt(position) is { } guilty)
        {
            return found => ReferenceEquals(found.Switch, guilty);
        }

        SyntaxNode? at = file.Plain.GetRoot().FindToken(file.Text.OriginalOf(position)).Parent;
        SyntaxNode? scope = at?.AncestorsAndSelf()
            .FirstOrDefault(node => node is MemberDeclarationSyntax || (tried == 1 && node is StatementSyntax));
        return found => found.Tree == file.Plain && scope?.Span.Contains(found.Switch.Wrappings[0].Span) != false;
    }

    private sealed record Found(SyntaxTree Tree, Switch Switch);

    private sealed record Written(SyntaxTree Plain, SwitchedText Text);
}
