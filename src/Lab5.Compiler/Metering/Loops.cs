using Lab5.Compiler.Editing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lab5.Compiler.Metering;

/// <summary>The loops of the student's own source. Compiled code only shows that it jumps back.</summary>
internal sealed class Loops(IEnumerable<SyntaxTree> trees)
{
    private readonly ILookup<string, Loop> byFile = trees
        .SelectMany(tree => tree.GetRoot().DescendantNodes().Where(LoopBounds.IsLoop))
        .ToLookup(loop => loop.SyntaxTree.FilePath, LoopOf);

    /// <summary>The innermost loop that holds these lines.</summary>
    public Loop? Around(string file, int first, int last) =>
        byFile[file].LastOrDefault(loop => loop.First <= first && last <= loop.Last);

    private static Loop LoopOf(SyntaxNode loop)
    {
        IEnumerable<string> names =
            from name in LoopBounds.ConditionOf(loop)?.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>() ?? []
            where (name.Parent as MemberAccessExpressionSyntax)?.Name != name
            select name.Identifier.ValueText;
        FileLinePositionSpan lines = loop.SyntaxTree.GetLineSpan(loop.Span);
        string variables = string.Join(',', names.Distinct());
        SyntaxToken keyword = loop is DoStatementSyntax testedLast ? testedLast.WhileKeyword : loop.GetFirstToken();
        int head = keyword.GetLocation().GetLineSpan().StartLinePosition.Line + 1;
        return new Loop(lines.StartLinePosition.Line + 1, lines.EndLinePosition.Line + 1, head, variables);
    }

    /// <param name="Head">The line that says when it ends.</param>
    /// <param name="Variables">The names in its condition, with commas between.</param>
    internal sealed record Loop(int First, int Last, int Head, string Variables);
}
