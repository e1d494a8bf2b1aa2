using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Lab5.Compiler.Source;

/// <summary>A source file and the edits planned for it. No edit moves a line, so every place stays true.</summary>
internal sealed class EditableSource
{
    /// <summary>A longer text is parsed again only where it was edited.</summary>
    private const int LongText = 100_000;

    private static readonly Comparer<TextChange> ByStart =
        Comparer<TextChange>.Create((left, right) => left.Span.Start.CompareTo(right.Span.Start));

    /// <summary>Ordered by their start.</summary>
    private readonly List<TextChange> edits = [];

    public EditableSource(CodeFile file, string text)
    {
        Original = file;
        Tree = Parse(text, file.Path);
        IsTest = Usings.Any(IsTestLibrary) || Declarations.OfType<AttributeSyntax>().Any(IsTestAttribute);
        IsWindow = file.Text.Contains("System.Windows", StringComparison.Ordinal)
            || file.Text.Contains("InitializeComponent", StringComparison.Ordinal);
    }

    public CodeFile Original { get; }

    public string Path => Original.Path;

    public SyntaxTree Tree { get; private set; }

    public SyntaxNode Root => Tree.GetRoot();

    public bool IsTest { get; }

    public bool IsWindow { get; }

    public bool IsInSolution => InSolution(Path);

    public IEnumerable<UsingDirectiveSyntax> Usings => OutsideTypes.OfType<UsingDirectiveSyntax>();

    public IEnumerable<BaseTypeDeclarationSyntax> TopLevelTypes => OutsideTypes.OfType<BaseTypeDeclarationSyntax>();

    /// <summary>Every node but those inside statements and expressions.</summary>
    public IEnumerable<SyntaxNode> Declarations =>
        Root.DescendantNodes(node => node is not (StatementSyntax or ExpressionSyntax));

    private IEnumerable<SyntaxNode> OutsideTypes =>
        Root.DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax);

    public static bool InSolution(string path) =>
        ("/" + path).Contains("/Solution/", StringComparison.OrdinalIgnoreCase);

    public static SyntaxTree Parse(string text, string path) => StudentProject.Parse(text, path);

    public Place PlaceOf(int position) => new(Path, Tree.GetText().Lines.IndexOf(position) + 1);

    public IEnumerable<SyntaxToken> IdentifiersNamed(string name) =>
        Root.DescendantTokens().Where(token => token.IsKind(SyntaxKind.IdentifierToken) && token.ValueText == name);

    /// <summary>Plans an edit. One that overlaps an earlier edit is dropped; the next pass may plan it again.</summary>
    public bool Replace(TextSpan span, string text)
    {
        int lineEnds = PlaceOf(span.End).Line - PlaceOf(span.Start).Line;
        var edit = new TextChange(span, text + new string('\n', lineEnds));
        int found = edits.BinarySearch(edit, ByStart);
        if (found >= 0)
        {
            return false;
        }

        int next = ~found;
        bool overlapsPrevious = next > 0 && edits[next - 1].Span.End > span.Start;
        bool overlapsNext = next < edits.Count && edits[next].Span.Start < span.End;
        if (overlapsPrevious || overlapsNext)
        {
            return false;
        }

        edits.Insert(next, edit);
        return true;
    }

    public bool Erase(TextSpan span) => Replace(span, "");

    public void EraseAll()
    {
        edits.Clear();
        Tree = Parse("", Path);
    }

    /// <returns>Whether the text changed.</returns>
    public bool Apply()
    {
        if (edits.Count == 0)
        {
            return false;
        }

        SourceText before = Tree.GetText();
        SourceText after = before.WithChanges(edits);
        bool isSmallChange = edits.Count == 1 && after.Length > LongText;
        edits.Clear();
        Tree = isSmallChange ? Tree.WithChangedText(after) : Parse(after.ToString(), Path);
        return !after.ContentEquals(before);
    }

    private static bool IsTestLibrary(UsingDirectiveSyntax directive)
    {
        string name = directive.NamespaceOrType.ToString();
        return name.Split('.')[0] is "NUnit" or "Xunit" or "Shouldly"
            || name.Contains("TestTools", StringComparison.Ordinal);
    }

    private static bool IsTestAttribute(AttributeSyntax attribute) =>
        attribute.Name.ToString() is "Test" or "TestCase" or "Fact" or "Theory" or "TestMethod";
}
