using System.Globalization;
using System.Text.RegularExpressions;
using Lab5.Compiler.Source;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Lab5.Compiler.Recovery;

/// <summary>
/// Has each compile error removed, and keeps the list of what was wrong. An error that only follows from a removal,
/// such as a call to a method that is gone, is charged to the error that the student made.
/// </summary>
internal sealed partial class ErrorRecovery(CultureInfo language)
{
    private const int SyntaxPasses = 40;

    /// <summary>A file that still has this many syntax errors after a few passes is past repair.</summary>
    private const int ManyErrors = 1000;

    private const int FewPasses = 2;
    private const int MessageLength = 400;
    private const string TooDeep = "CS8078";

    /// <summary>The names that were removed, each with the barrier that its uses are charged to.</summary>
    private readonly Dictionary<string, int> lost = [];

    private readonly Dictionary<EditableSource, int> firstSyntaxError = [];

    public List<Barrier> Barriers { get; } = [];

    /// <summary>Parses a file, and leaves it free of syntax errors and of what killed the compiler before.</summary>
    public EditableSource Open(CodeFile file, IReadOnlyList<Place> culprits)
    {
        // A file that killed the compiler once is tried without its deep parts, and after that is left out.
        int deaths = culprits.Count(culprit => culprit == new Place(file.Path, 0));
        var source = new EditableSource(file, deaths == 0 ? file.Text : "");
        HashSet<int> deepLines = [];
        if (deaths == 1 || IsTooDeep(source))
        {
            (string shorter, deepLines) = DeepNesting.Shorten(file.Text);
            if (deepLines.Count == 0)
            {
                return LeftOut(file);
            }

            source = new EditableSource(file, shorter);
        }

        if (deaths > 1 || IsTooDeep(source))
        {
            return LeftOut(file);
        }

        InvisibleCharacters.Remove(source);
        RemoveSyntaxErrors(source, deepLines);
        RemoveCulprits(source, culprits);
        return source;
    }

    /// <summary>Charges every later use of a name to this barrier.</summary>
    public void Lose(string name, Barrier barrier) => lost.TryAdd(name, Add(barrier));

    /// <returns>The barrier's number.</returns>
    public int Add(Barrier barrier)
    {
        Barriers.Add(barrier);
        return Barriers.Count - 1;
    }

    /// <param name="gently">Remove members; otherwise whole files go, which always comes to an end.</param>
    /// <exception cref="TooMuchSourceException">No error has a place, as with too many strings.</exception>
    public void RemoveErrors(
        List<EditableSource> sources, CSharpCompilation compilation, Diagnostic[] errors, bool gently)
    {
        ILookup<SyntaxTree?, Diagnostic> byTree = errors.ToLookup(error => error.Location.SourceTree);
        (EditableSource Source, Diagnostic Error)[] placed =
            [.. from source in sources from error in byTree[source.Tree] select (source, error)];
        if (placed.Length == 0)
        {
            throw new TooMuchSourceException(errors[0].GetMessage(CultureInfo.InvariantCulture));
        }

        bool hasClashes = false;
        foreach ((EditableSource source, Diagnostic error) in placed)
        {
            hasClashes |= gently && ImplicitUsingClash.Resolve(source, error, compilation);
        }

        if (hasClashes)
        {
            sources.ForEach(source => source.Apply());
            return;
        }

        // A broken declaration also breaks the bodies that use it. Their errors come again if they are real.
        if (gently && placed.Any(one => !IsInBody(one.Source, one.Error)))
        {
            placed = [.. placed.Where(one => !IsInBody(one.Source, one.Error))];
        }

        var lostBefore = new Dictionary<string, int>(lost);
        foreach (IGrouping<EditableSource, Diagnostic> file in placed.GroupBy(one => one.Source, one => one.Error))
        {
            int first = PlanRemovals(file.Key, file, compilation, lostBefore);
            if (!file.Key.Apply() || !gently)
            {
                Drop(file.Key, first);
            }
        }
    }

    private static bool IsTooDeep(EditableSource source) =>
        SyntaxErrorsOf(source).Any(error => error.Id == TooDeep);

    private static Diagnostic[] SyntaxErrorsOf(EditableSource source) =>
        [.. source.Tree.GetDiagnostics().Where(error => error.Severity == DiagnosticSeverity.Error).Take(ManyErrors)];

    private static int StartOf(Diagnostic error) => error.Location.SourceSpan.Start;

    private static bool IsInBody(EditableSource source, Diagnostic error) =>
        MemberBodies.Around(ErrorRemoval.NodeOf(source, error)) is not null;

    /// <summary>An unknown attribute is reported twice, with its suffix and without, and is one error.</summary>
    private static (int, string, string) IdentityOf(Diagnostic error) =>
        (StartOf(error), error.Id, error.Id == "CS0246" ? "" : error.GetMessage(CultureInfo.InvariantCulture));

    private static Barrier TooComplex(Place place) => new(BarrierKind.TooComplex, place, "");

    [GeneratedRegex(@"\b(?:class|struct|interface|enum|record)\s+(?!class\b|struct\b)(\w+)")]
    private static partial Regex TypeDeclaration();

    private EditableSource LeftOut(CodeFile file)
    {
        int barrier = Add(TooComplex(new Place(file.Path, 1)));
        foreach (Match declaration in TypeDeclaration().Matches(file.Text))
        {
            lost.TryAdd(declaration.Groups[1].Value, barrier);
        }

        return new EditableSource(file, "");
    }

    /// <summary>One at a time, because the parser's later complaints mostly follow from its first.</summary>
    private void RemoveSyntaxErrors(EditableSource source, HashSet<int> deepLines)
    {
        for (int pass = 0; SyntaxErrorsOf(source) is [_, ..] errors; pass++)
        {
            Diagnostic error = errors.MinBy(StartOf)!;
            Place place = source.PlaceOf(StartOf(error));
            bool followsFromFirst = firstSyntaxError.TryGetValue(source, out int barrier) && !IsInBody(source, error);
            if (!followsFromFirst)
            {
                barrier = Add(deepLines.Contains(place.Line) ? TooComplex(place) : Describe(source, error));
                firstSyntaxError.TryAdd(source, barrier);
            }

            new ErrorRemoval(source, barrier, lost).Syntax(error);
            bool isPastRepair = pass >= (errors.Length == ManyErrors ? FewPasses : SyntaxPasses);
            if (isPastRepair || !source.Apply())
            {
                Drop(source, firstSyntaxError[source]);
            }
        }
    }

    private void RemoveCulprits(EditableSource source, IReadOnlyList<Place> culprits)
    {
        foreach (Place culprit in culprits.Where(place => place.File == source.Path).Distinct())
        {
            // Of several pieces on one line, the longest is the likely one.
            SyntaxNode? piece = MemberBodies.In(source.Root).Concat(MemberBodies.InitializersIn(source))
                .Where(node => source.PlaceOf(node.SpanStart) == culprit)
                .MaxBy(node => node.Span.Length);
            if (piece is not null)
            {
                new ErrorRemoval(source, Add(TooComplex(culprit)), lost).Around(piece);
            }
        }

        source.Apply();
    }

    /// <returns>The barrier of the file's first error.</returns>
    private int PlanRemovals(
        EditableSource source,
        IEnumerable<Diagnostic> errors,
        CSharpCompilation compilation,
        Dictionary<string, int> lostBefore)
    {
        int? first = null;
        foreach (Diagnostic error in errors.DistinctBy(IdentityOf).OrderBy(StartOf))
        {
            int? cause = ErrorRemoval.IsMissingMember(error)
                ? CauseOfMissingMember(source, error, lostBefore)
                : CauseOfUnknownName(source, error, lostBefore);
            int barrier = cause ?? Add(Describe(source, error));
            first ??= barrier;
            new ErrorRemoval(source, barrier, lost).Meaning(error, compilation);
        }

        return first!.Value;
    }

    private int? CauseOfMissingMember(EditableSource source, Diagnostic error, Dictionary<string, int> lostBefore)
    {
        string message = error.GetMessage(CultureInfo.InvariantCulture);
        foreach ((string name, int barrier) in lostBefore)
        {
            if (message.Contains($".{name}(", StringComparison.Ordinal) && Barriers[barrier].Place.File == source.Path)
            {
                return barrier;
            }
        }

        return firstSyntaxError.TryGetValue(source, out int syntaxError) ? syntaxError : null;
    }

    private static int? CauseOfUnknownName(EditableSource source, Diagnostic error, Dictionary<string, int> lostBefore)
    {
        TextSpan span = error.Location.SourceSpan;
        foreach (SyntaxToken token in source.Root.DescendantTokens(span))
        {
            bool isName = token.IsKind(SyntaxKind.IdentifierToken) && token.Span.OverlapsWith(span);
            if (isName && lostBefore.TryGetValue(token.ValueText, out int barrier))
            {
                return barrier;
            }
        }

        return null;
    }

    private void Drop(EditableSource source, int barrier)
    {
        foreach (string name in source.TopLevelTypes.Select(type => type.Identifier.ValueText))
        {
            lost.TryAdd(name, barrier);
        }

        source.EraseAll();
    }

    private Barrier Describe(EditableSource source, Diagnostic error)
    {
        Place place = source.PlaceOf(StartOf(error));
        string message = AddedSuffix.RemoveFrom(error.GetMessage(language));
        string text = $"{error.Id}: {(message.Length > MessageLength ? message[..MessageLength] + "…" : message)}";
        return error.Id switch
        {
            "CS0227" or "CS0214" => new Barrier(BarrierKind.Forbidden, place, "unsafe", Quiet: true),
            TooDeep => TooComplex(place),
            _ => new Barrier(BarrierKind.CompileError, place, text, Quiet: source.IsTest || source.IsWindow),
        };
    }
}
