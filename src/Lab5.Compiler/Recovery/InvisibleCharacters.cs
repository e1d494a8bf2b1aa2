using System.Globalization;
using System.Text;
using Lab5.Compiler.Source;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Lab5.Compiler.Recovery;

/// <summary>Removes the characters that come with code pasted from a PDF or a chat, which no editor shows.</summary>
internal static class InvisibleCharacters
{
    public static void Remove(EditableSource source)
    {
        int position = 0;
        foreach (Rune character in source.Tree.GetText().ToString().EnumerateRunes())
        {
            var span = new TextSpan(position, character.Utf16SequenceLength);
            position = span.End;
            if (ReplacementFor(character) is { } replacement && !IsInLiteral(source, span.Start))
            {
                source.Replace(span, replacement);
            }
        }

        source.Apply();
    }

    private static string? ReplacementFor(Rune character)
    {
        // C# takes a byte order mark anywhere for a space.
        if (Rune.IsWhiteSpace(character) || character.Value == '\uFEFF')
        {
            return null;
        }

        return Rune.GetUnicodeCategory(character) switch
        {
            UnicodeCategory.Format => "",
            UnicodeCategory.Control => " ",
            _ => null,
        };
    }

    private static bool IsInLiteral(EditableSource source, int position)
    {
        SyntaxToken token = source.Root.FindToken(position, findInsideTrivia: true);
        return token.Span.Contains(position) && token.Kind() is not (SyntaxKind.IdentifierToken or SyntaxKind.BadToken);
    }
}
