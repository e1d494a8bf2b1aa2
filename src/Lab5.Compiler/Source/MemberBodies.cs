using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lab5.Compiler.Source;

/// <summary>The bodies of members: the smallest pieces that can be swapped for a throw.</summary>
internal static class MemberBodies
{
    /// <summary>A body that did not compile throws this text and its barrier's number, where a guard is then inserted.</summary>
    public const string Marker = "lab5 barrier ";

    public static bool IsBody(SyntaxNode node) =>
        node is BlockSyntax or ArrowExpressionClauseSyntax
        && node.Parent is BaseMethodDeclarationSyntax or AccessorDeclarationSyntax or BasePropertyDeclarationSyntax;

    public static IEnumerable<SyntaxNode> In(SyntaxNode root) => root.DescendantNodes(node => !IsBody(node)).Where(IsBody);

    public static string Throw(int barrier) => $"throw new global::System.InvalidProgramException(\"{Marker}{barrier}\")";

    public static bool Block(EditableSource source, SyntaxNode body, int barrier) =>
        body is BlockSyntax ? source.Replace(body.Span, $"{{ {Throw(barrier)}; }}")
        : source.Replace(body.Span, $"=> {Throw(barrier)}{(body.GetLastToken(includeZeroWidth: true).GetNextToken(includeZeroWidth: true).IsMissing ? ";" : "")}");

    /// <summary>True for a class as the stubs have it: every method only throws <see cref="NotImplementedException"/>.</summary>
    public static bool AreStubs(SyntaxNode type)
    {
        SyntaxNode[] bodies = [.. In(type).Where(body => body.Parent is MethodDeclarationSyntax)];
        return bodies.Length > 0 && bodies.All(body => ThrownBy(body) is ObjectCreationExpressionSyntax made
            && made.Type.GetLastToken().ValueText == nameof(NotImplementedException));

        static ExpressionSyntax? ThrownBy(SyntaxNode body) => body switch
        {
            BlockSyntax { Statements: [ThrowStatementSyntax only] } => only.Expression,
            ArrowExpressionClauseSyntax { Expression: ThrowExpressionSyntax only } => only.Expression,
            _ => null,
        };
    }
}
