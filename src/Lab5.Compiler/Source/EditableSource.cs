using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Lab5.Compiler.Source;

/// <summary>A source file under repair. No edit moves a line, so every place stays the student's own.</summary>
internal sealed class EditableSource
{
    private static readonly CSharpParseOptions Options = new(
        LanguageVersion.CSharp14, DocumentationMode.None, preprocessorSymbols: ["DEBUG", "TRACE", "NET", "NET10_0", "NET10_0_OR_GREATER"]);

    private readonly List<TextChange> edits = [];

    public EditableSource(CodeFile file, string text)
    {
        Original = file;
        Tree = Parse(text, file.Path);
        string[] libraries = [.. Root.DescendantNodes(IsOutsideTypes).OfType<UsingDirectiveSyntax>().Select(line => line.NamespaceOrType.ToString())];
        IsTest = libraries.Any(name => name.Split('.')[0] is "NUnit" or "Xunit" or "Shouldly" || name.Contains("TestTools", StringComparison.Ordinal))
            || Root.DescendantNodes(node => node is not BlockSyntax).OfType<AttributeSyntax>()
                .Any(mark => mark.Name.ToString() is "Test" or "TestCase" or "Fact" or "Theory" or "TestMethod");
        IsWindow = file.Text.Contains("System.Windows", StringComparison.Ordinal) || file.Text.Contains("InitializeComponent", StringComparison.Ordinal);
    }

    public CodeFile Original { get; }

    public string Path => Original.Path;

    public SyntaxTree Tree { get; private set; }

    public SyntaxNode Root => Tree.GetRoot();

    public bool IsTest { get; }

    public bool IsWindow { get; }

    public bool IsInSolution => InSolution(Path);

    public IEnumerable<BaseTypeDeclarationSyntax> TopLevelTypes => Root.DescendantNodes(IsOutsideTypes).OfType<BaseTypeDeclarationSyntax>();

    public static bool InSolution(string path) => ("/" + path).Contains("/Solution/", StringComparison.OrdinalIgnoreCase);

    public static SyntaxTree Parse(string text, string path) => CSharpSyntaxTree.ParseText(SourceText.From(text, Encoding.UTF8), Options, path);

    public Place PlaceOf(int position) => new(Path, Tree.GetText().Lines.GetLineFromPosition(position).LineNumber + 1);

    /// <summary>Plans an edit. One that overlaps an earlier edit is dropped; the next pass sees whether it is still needed.</summary>
    public bool Replace(TextSpan span, string text)
    {
        if (edits.Any(edit => edit.Span.OverlapsWith(span) || (edit.Span.Start == span.Start && edit.Span.IsEmpty != span.IsEmpty)
            || (span.IsEmpty && edit.Span.Contains(span.Start)) || (edit.Span.IsEmpty && span.Contains(edit.Span.Start))))
        {
            return false;
        }

        int lines = PlaceOf(span.End).Line - PlaceOf(span.Start).Line;
        edits.Add(new TextChange(span, text + new string('\n', lines)));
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

        SourceText before = Tree.GetText(), after = before.WithChanges(edits.OrderBy(edit => edit.Span.Start));
        edits.Clear();
        Tree = Parse(after.ToString(), Path);
        return !after.ContentEquals(before);
    }

    private static bool IsOutsideTypes(SyntaxNode node) => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax;
}
