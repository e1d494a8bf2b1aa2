using Lab5.Compiler.Source;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Lab5.Compiler.Recovery;

/// <summary>Compiles one piece at a time and announces each, so that a death of the compiler has a culprit.</summary>
internal static class CulpritSearch
{
    /// <summary>A shorter piece can be slow to bind, but is too shallow to overflow the later stages.</summary>
    private const int LongPiece = 2000;

    public static void Run(CSharpCompilation compilation, List<EditableSource> sources, Action<Place> announce)
    {
        foreach (EditableSource source in sources)
        {
            announce(new Place(source.Path, 0));
            SemanticModel model = compilation.GetSemanticModel(source.Tree);
            model.GetDeclarationDiagnostics();

            // Initializers go first, because the later stages for any body take those of its class with them.
            SyntaxNode[] pieces = [.. MemberBodies.InitializersIn(source), .. MemberBodies.In(source.Root)];
            foreach (SyntaxNode piece in pieces)
            {
                announce(source.PlaceOf(piece.SpanStart));

                // A model keeps all that it has bound, so each piece gets its own.
                compilation.GetSemanticModel(source.Tree).GetOperation(piece);
            }

            foreach (SyntaxNode piece in pieces.Where(piece => piece.Span.Length > LongPiece))
            {
                announce(source.PlaceOf(piece.SpanStart));
                model.GetMethodBodyDiagnostics(piece.Span);
            }
        }

        announce(Place.Nowhere);
    }
}
