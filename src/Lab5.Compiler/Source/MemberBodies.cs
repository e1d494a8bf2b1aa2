using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lab5.Compiler.Source;

/// <summary>The bodies of members: the smallest pieces that can be swapped for a throw.</summary>
internal static class MemberBodies
{
    /// <summary>A body that did not compile throws this text and its barrier's number. A guard goes there.</summary>
    public const string Marker = "lab5 barrier ";

    public static bool IsBody(SyntaxNode node) =>
        node is BlockSyntax or ArrowExpressionClauseSyntax
        && node.Parent is BaseMethodDeclarationSyntax or AccessorDeclarationSyntax or BasePropertyDeclarationSyntax;

    public static IEnumerable<SyntaxNode> In(SyntaxNode root) =>
        root.DescendantNodes(node => node is not (StatementSyntax or ExpressionSyntax)).Where(IsBody);

    /// <summary>The initial values of fields and properties.</summary>
    public static IEnumerable<SyntaxNode> InitializersIn(EditableSource source) =>
        source.Declarations.OfType<EqualsValueClauseSyntax>()
            .Where(value => value.Parent is VariableDeclaratorSyntax or PropertyDeclarationSyntax);

    /// <summary>The body that holds the node, if any does.</summary>
    public static SyntaxNode? Around(SyntaxNode node) => node.AncestorsAndSelf().FirstOrDefault(IsBody);

    public static bool IsBlocked(SyntaxNode node) => node.ToString().Contains(Marker, StringComparison.Ordinal);

    public static string Throw(int barrier) =>
        $"throw new global::System.InvalidProgramException(\"{Marker}{barrier}\")";

    public static bool Block(EditableSource source, SyntaxNode body, int barrier)
    {
        if (body is BlockSyntax)
        {
            return source.Replace(body.Span, $"{{ {Throw(barrier)}; }}");
        }

        SyntaxToken semicolon = body.GetLastToken(includeZeroWidth: true).GetNextToken(includeZeroWidth: true);
        return source.Replace(body.Span, $"=> {Throw(barrier)}{(semicolon.IsMissing ? ";" : "")}");
    }

    /// <summary>Whether every method of a type only throws <see cref="NotImplementedException"/>.</summary>
    public static bool AreStubs(SyntaxNode type)
    {
        SyntaxNode[] bodies = [.. In(type).Where(body => body.Parent is MethodDeclarationSyntax)];
        return bodies.Length > 0 && bodies.All(IsStub);
    }

    public static bool IsStub(SyntaxNode body)
    {
        ExpressionSyntax? thrown = body switch
        {
            BlockSyntax { Statements: [ThrowStatementSyntax only] } => only.Expression,
            ArrowExpressionClauseSyntax { Expression: ThrowExpressionSyntax only } => only.Expression,
            _ => null,
        };
        return thrown is ObjectCreationExpressionSyntax made
            && made.Type.GetLastToken().ValueText == nameof(NotImplementedException);
    }
}
