using Lab5.Compiler.Source;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Lab5.Compiler.Recovery;

/// <summary>Plans the smallest edit that takes one compile error out of a source.</summary>
/// <param name="lost">Gains the names that the edit removes.</param>
internal sealed class ErrorRemoval(EditableSource source, int barrier, Dictionary<string, int> lost)
{
    private const string OpenRegion = "CS1038";
    private const string MissingBrace = "CS1513";
    private const string UnsafeCode = "CS0227";
    private const string MissingReturn = "CS0161";
    private const string UnsetOutParameter = "CS0177";

    public static bool IsMissingMember(Diagnostic error) => error.Id is "CS0535" or "CS0736" or "CS0737" or "CS0738";

    public static SyntaxNode NodeOf(EditableSource source, Diagnostic error)
    {
        int position = error.Location.SourceSpan.Start;
        SyntaxToken token = source.Root.FindToken(position);

        // "Expected" is said just after the last good token, or at the token that came instead.
        bool isAfterToken = position < token.SpanStart || token.IsKind(SyntaxKind.EndOfFileToken);
        return (isAfterToken ? token.GetPreviousToken().Parent : null) ?? token.Parent ?? source.Root;
    }

    public void Syntax(Diagnostic error)
    {
        SyntaxTrivia trivia = source.Root.FindTrivia(error.Location.SourceSpan.Start);
        if (error.Id == OpenRegion)
        {
            foreach (SyntaxTrivia region in source.Root.DescendantTrivia().Where(IsRegion))
            {
                source.Erase(region.Span);
            }
        }
        else if (error.Id == MissingBrace && source.Root.DescendantTokens().Any(IsMissingBrace))
        {
            CloseBrace(source.Root.DescendantTokens().First(IsMissingBrace));
        }
        else if (trivia.IsDirective || IsStrayText(trivia))
        {
            source.Erase(trivia.Span);
        }
        else
        {
            Around(NodeOf(source, error));
        }
    }

    public void Meaning(Diagnostic error, CSharpCompilation compilation)
    {
        SyntaxNode node = NodeOf(source, error);
        SyntaxTokenList modifiers = (node as MemberDeclarationSyntax)?.Modifiers ?? default;
        if (IsMissingMember(error) && node.FirstAncestorOrSelf<TypeDeclarationSyntax>() is { } type)
        {
            Complete(type, compilation.GetSemanticModel(source.Tree).GetDeclaredSymbol(type)!);
        }
        else if (error.Id == UnsafeCode && modifiers.Any(SyntaxKind.UnsafeKeyword))
        {
            // Without the word, each body that really uses a pointer is an error of its own.
            source.Erase(modifiers[modifiers.IndexOf(SyntaxKind.UnsafeKeyword)].Span);
        }
        else if (error.Id is MissingReturn or UnsetOutParameter && BodyOf(node) is { } body)
        {
            // These faults of a body are reported at the method's name.
            MemberBodies.Block(source, body, barrier);
        }
        else
        {
            Around(node);
        }
    }

    /// <summary>Removes the body that holds the node, or else its declaration.</summary>
    public void Around(SyntaxNode node)
    {
        if (MemberBodies.Around(node) is not { } body)
        {
            RemoveDeclaration(node.AncestorsAndSelf().FirstOrDefault(CanBeRemoved));
        }
        else if (MemberBodies.IsBlocked(body))
        {
            Remove(body.FirstAncestorOrSelf<MemberDeclarationSyntax>()!);
        }
        else
        {
            MemberBodies.Block(source, body, barrier);
        }
    }

    private static SyntaxNode? BodyOf(SyntaxNode member) => member.ChildNodes().FirstOrDefault(MemberBodies.IsBody);

    private static bool IsRegion(SyntaxTrivia trivia) =>
        trivia.Kind() is SyntaxKind.RegionDirectiveTrivia or SyntaxKind.EndRegionDirectiveTrivia;

    private static bool IsMissingBrace(SyntaxToken token) =>
        token.IsMissing && token.IsKind(SyntaxKind.CloseBraceToken);

    /// <summary>Text between declarations that the parser passed over, which no code's meaning depends on.</summary>
    private static bool IsStrayText(SyntaxTrivia trivia) =>
        trivia.Kind() is SyntaxKind.SkippedTokensTrivia or SyntaxKind.ConflictMarkerTrivia
        && MemberBodies.Around(trivia.Token.Parent!) is null
        && trivia.Token.Parent!.FirstAncestorOrSelf<BaseParameterListSyntax>() is null;

    private static bool CanBeRemoved(SyntaxNode node) => node is MemberDeclarationSyntax or UsingDirectiveSyntax
        or ExternAliasDirectiveSyntax or AttributeListSyntax or BaseTypeSyntax;

    private static string Qualified(ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

    /// <summary>The method as an explicit implementation, up to its body.</summary>
    private static string HeadOf(IMethodSymbol method)
    {
        IEnumerable<string> parameters = method.Parameters.Select(one => $"{Qualified(one.Type)} p{one.Ordinal}");
        string name = $"{Qualified(method.ContainingType)}.{method.Name}";
        return $"{Qualified(method.ReturnType)} {name}({string.Join(", ", parameters)})";
    }

    private void RemoveDeclaration(SyntaxNode? declaration)
    {
        switch (declaration)
        {
            case ConstructorDeclarationSyntax constructor:
                // Without its constructor a class would run with its fields unset, and seem to give wrong answers.
                source.Replace(constructor.Span, MemberBodies.IsBlocked(constructor) ? "" : Blocked(constructor));
                break;
            case BaseTypeSyntax { Parent: BaseListSyntax list } gone:
                string others = string.Join(", ", list.Types.Where(other => other != gone && !other.IsMissing));
                source.Replace(list.Span, others.Length == 0 ? "" : ": " + others.ReplaceLineEndings(" "));
                break;
            case NamespaceDeclarationSyntax { OpenBraceToken.IsMissing: true } space:
                source.Replace(space.Name.Span, space.Name + (space.CloseBraceToken.IsMissing ? ";" : " {"));
                break;
            case MemberDeclarationSyntax member:
                Remove(member);
                break;
            case { } other:
                source.Erase(other.Span);
                break;
        }
    }

    private string Blocked(ConstructorDeclarationSyntax constructor)
    {
        string modifier = constructor.Modifiers.Any(SyntaxKind.StaticKeyword) ? "static" : "public";
        return $"{modifier} {constructor.Identifier}() {{ {MemberBodies.Throw(barrier)}; }}";
    }

    private void Remove(MemberDeclarationSyntax member)
    {
        IEnumerable<SyntaxToken> names = member is BaseFieldDeclarationSyntax field
            ? field.Declaration.Variables.Select(variable => variable.Identifier)
            : member.ChildTokens().Where(token => token.IsKind(SyntaxKind.IdentifierToken));
        foreach (SyntaxToken name in names.Where(name => !name.IsMissing))
        {
            lost.TryAdd(name.ValueText, barrier);
        }

        source.Erase(member.Span);
    }

    /// <summary>A missing brace is noticed late: the last body may have taken the one meant for its class.</summary>
    private void CloseBrace(SyntaxToken missing)
    {
        if (MemberBodies.Around(missing.Parent!) is { } body)
        {
            MemberBodies.Block(source, body, barrier);
            return;
        }

        if (MemberBodies.In(missing.Parent!).LastOrDefault() is BlockSyntax last && EndsLeftOfItsMember(last))
        {
            MemberBodies.Block(source, last, barrier);
        }

        source.Replace(new TextSpan(missing.GetPreviousToken().Span.End, 0), " }");
    }

    private bool EndsLeftOfItsMember(BlockSyntax body) =>
        ColumnOf(body.CloseBraceToken.SpanStart) < ColumnOf(body.Parent!.SpanStart);

    private int ColumnOf(int position) => source.Tree.GetText().Lines.GetLinePosition(position).Character;

    /// <summary>Gives the class each interface method that it lacks, as a barrier.</summary>
    private void Complete(TypeDeclarationSyntax declared, INamedTypeSymbol type)
    {
        string[] missing =
        [
            .. from contract in type.AllInterfaces
               from method in contract.GetMembers().OfType<IMethodSymbol>()
               where method is { MethodKind: MethodKind.Ordinary, IsStatic: false }
               where type.FindImplementationForInterfaceMember(method) is null
               select HeadOf(method),
        ];
        string added = string.Concat(missing.Select(head => $"{head} => {MemberBodies.Throw(barrier)}; "));
        bool cannotBeAdded = missing.Length == 0 || declared.ToString().Contains(missing[0], StringComparison.Ordinal);
        if (cannotBeAdded)
        {
            Remove(declared);
        }
        else if (declared.OpenBraceToken.IsKind(SyntaxKind.None))
        {
            source.Replace(declared.SemicolonToken.Span, $" {{ {added}}}");
        }
        else
        {
            source.Replace(declared.OpenBraceToken.Span, "{ " + added);
        }
    }
}
