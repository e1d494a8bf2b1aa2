using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lab5.Compiler.Source;

/// <summary>
/// Has each compile error cut out, and keeps the list of what was wrong. An error that only follows from a cut,
/// such as a call to a method that is now gone, is charged to the error that the student made.
/// </summary>
internal sealed class ErrorRecovery(CultureInfo language)
{
    private const int SyntaxPasses = 40;
    private const int MessageLength = 400;

    private readonly Dictionary<string, int> lost = [];
    private readonly Dictionary<EditableSource, int> firstSyntaxError = [];

    public List<Barrier> Barriers { get; } = [];

    /// <summary>Parses a file, and leaves it free of syntax errors and of what killed the compiler before.</summary>
    public EditableSource Open(CodeFile file, IReadOnlyList<Place> culprits)
    {
        if (culprits.Contains(new Place(file.Path, 0)))
        {
            var empty = new EditableSource(file, "");
            Drop(empty, Add(new Barrier(BarrierKind.TooComplex, new Place(file.Path, 1), "")));
            return empty;
        }

        var source = new EditableSource(file, file.Text);

        // One at a time, because the parser's later complaints mostly follow from its first.
        for (int pass = 0; source.Tree.GetDiagnostics().Where(IsError).MinBy(error => error.Location.SourceSpan.Start) is { } error; pass++)
        {
            bool debris = firstSyntaxError.ContainsKey(source) && !ErrorRemoval.NodeOf(source, error).AncestorsAndSelf().Any(MemberBodies.IsBody);
            int barrier = debris ? firstSyntaxError[source] : Add(Describe(source, error));
            firstSyntaxError.TryAdd(source, barrier);
            new ErrorRemoval(source, barrier, lost).Syntax(error);
            if (!source.Apply() || pass == SyntaxPasses)
            {
                Drop(source, firstSyntaxError[source]);
            }
        }

        foreach (SyntaxNode body in MemberBodies.In(source.Root).Where(body => culprits.Contains(source.PlaceOf(body.SpanStart))))
        {
            MemberBodies.Block(source, body, Add(new Barrier(BarrierKind.TooComplex, source.PlaceOf(body.SpanStart), "")));
        }

        source.Apply();
        return source;
    }

    /// <summary>Charges every later use of a name to this barrier.</summary>
    public void Lose(string name, Barrier barrier) => lost.TryAdd(name, Add(barrier));

    /// <param name="gently">Cut out members; otherwise whole files go, which always comes to an end.</param>
    public void RemoveErrors(List<EditableSource> sources, CSharpCompilation compilation, Diagnostic[] errors, bool gently)
    {
        var known = new Dictionary<string, int>(lost);
        bool placed = false;

        // Declarations go first, because a broken one also breaks the bodies that use it. Those errors come again if they are real.
        Diagnostic[] declared = [.. errors.Where(error =>
            sources.Find(source => source.Tree == error.Location.SourceTree) is { } source && !ErrorRemoval.NodeOf(source, error).AncestorsAndSelf().Any(MemberBodies.IsBody))];
        errors = gently && declared.Length > 0 ? declared : errors;
        foreach (EditableSource source in sources)
        {
            int? first = null;
            foreach (Diagnostic error in errors.Where(error => error.Location.SourceTree == source.Tree).DistinctBy(Fault).OrderBy(error => error.Location.SourceSpan.Start))
            {
                int barrier = CauseOf(source, error, known) ?? Add(Describe(source, error));
                first ??= barrier;
                new ErrorRemoval(source, barrier, lost).Meaning(error, compilation);
            }

            if (first is { } cause && (!source.Apply() || !gently))
            {
                Drop(source, cause);
            }

            placed |= first is not null;
        }

        if (!placed)
        {
            // An error with no place, such as too many strings in the program, can only be charged to every file.
            EditableSource[] left = [.. sources.Where(source => source.Tree.Length > 0)];
            if (left.Length == 0)
            {
                throw new InvalidOperationException($"An empty program does not compile: {errors[0]}");
            }

            Array.ForEach(left, source => Drop(source, Add(Describe(source, errors[0]))));
        }
    }

    private static bool IsError(Diagnostic diagnostic) => diagnostic.Severity == DiagnosticSeverity.Error;

    /// <summary>An unknown attribute is reported twice, with its suffix and without.</summary>
    private static (int, string, string) Fault(Diagnostic error) =>
        (error.Location.SourceSpan.Start, error.Id, error.Id == "CS0246" ? "" : error.GetMessage(CultureInfo.InvariantCulture));

    private int? CauseOf(EditableSource source, Diagnostic error, Dictionary<string, int> known)
    {
        if (ErrorRemoval.IsMissingMember(error))
        {
            string message = error.GetMessage(CultureInfo.InvariantCulture);
            return known.Where(name => message.Contains($".{name.Key}(", StringComparison.Ordinal)).Select(name => (int?)name.Value)
                .FirstOrDefault(cause => Barriers[cause!.Value].Place.File == source.Path)
                ?? (firstSyntaxError.TryGetValue(source, out int syntax) ? syntax : null);
        }

        return source.Root.DescendantTokens(error.Location.SourceSpan)
            .Where(token => token.IsKind(SyntaxKind.IdentifierToken) && token.Span.OverlapsWith(error.Location.SourceSpan) && known.ContainsKey(token.ValueText))
            .Select(token => (int?)known[token.ValueText])
            .FirstOrDefault();
    }

    private void Drop(EditableSource source, int barrier)
    {
        foreach (BaseTypeDeclarationSyntax type in source.TopLevelTypes)
        {
            lost.TryAdd(type.Identifier.ValueText, barrier);
        }

        source.EraseAll();
    }

    private Barrier Describe(EditableSource source, Diagnostic error)
    {
        Place place = source.PlaceOf(error.Location.SourceSpan.Start);
        string message = DuplicateTypes.AsWritten(error.GetMessage(language));
        return error.Id switch
        {
            "CS0227" or "CS0214" => new Barrier(BarrierKind.Forbidden, place, "unsafe", Quiet: true),
            "CS8078" => new Barrier(BarrierKind.TooComplex, place, ""),
            _ => new Barrier(
                BarrierKind.CompileError,
                place,
                $"{error.Id}: {(message.Length > MessageLength ? message[..MessageLength] + "…" : message)}",
                Quiet: source.IsTest || source.IsWindow),
        };
    }

    private int Add(Barrier barrier)
    {
        Barriers.Add(barrier);
        return Barriers.Count - 1;
    }
}
