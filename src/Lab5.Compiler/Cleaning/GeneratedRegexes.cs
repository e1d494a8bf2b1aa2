using Lab5.Compiler.Source;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lab5.Compiler.Cleaning;

/// <summary>Gives a member marked <c>[GeneratedRegex]</c> the body that the SDK's generator would give it.</summary>
internal static class GeneratedRegexes
{
    public static void Fill(EditableSource source)
    {
        foreach (AttributeSyntax attribute in source.Declarations.OfType<AttributeSyntax>().Where(IsGeneratedRegex))
        {
            if (attribute is { Parent.Parent: MemberDeclarationSyntax member, ArgumentList.Arguments: var arguments })
            {
                Fill(source, member, arguments);
            }
        }

        source.Apply();
    }

    private static bool IsGeneratedRegex(AttributeSyntax attribute) =>
        attribute.Name.GetLastToken().ValueText is "GeneratedRegex" or "GeneratedRegexAttribute";

    private static void Fill(
        EditableSource source, MemberDeclarationSyntax member, SeparatedSyntaxList<AttributeArgumentSyntax> arguments)
    {
        SyntaxToken partial = member.Modifiers.FirstOrDefault(word => word.IsKind(SyntaxKind.PartialKeyword));
        if (partial == default)
        {
            return;
        }

        // The pattern and the options. A literal is written anew, since one of several lines would move the rest.
        string body = $" => new({string.Join(", ", arguments.Take(2).Select(one => OnOneLine(one.Expression)))});";
        source.Erase(partial.Span);
        source.Replace((member as PropertyDeclarationSyntax)?.AccessorList?.Span ?? member.GetLastToken().Span, body);
    }

    private static string OnOneLine(ExpressionSyntax value) => value.IsKind(SyntaxKind.StringLiteralExpression)
        ? SyntaxFactory.Literal(value.GetFirstToken().ValueText).Text
        : value.NormalizeWhitespace().ToString();
}
