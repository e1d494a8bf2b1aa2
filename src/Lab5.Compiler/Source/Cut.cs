using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Lab5.Compiler.Source;

/// <summary>Plans the smallest edit that takes one compile error out of a draft.</summary>
/// <param name="lost">Gains the names that the edit removes.</param>
internal sealed class Cut(Draft draft, int barrier, Dictionary<string, int> lost)
{
    private static readonly SymbolDisplayFormat Qualified = SymbolDisplayFormat.FullyQualifiedFormat;

    public static bool IsMissingMember(Diagnostic error) => error.Id is "CS0535" or "CS0736" or "CS0737" or "CS0738";

    public static SyntaxNode NodeOf(Draft draft, Diagnostic error)
    {
        int position = error.Location.SourceSpan.Start;
        SyntaxToken token = draft.Root.FindToken(position);

        // "Expected" is said just after the last good token, or at the token that came instead.
        return (position < token.SpanStart || token.IsKind(SyntaxKind.EndOfFileToken) ? token.GetPreviousToken().Parent : null) ?? token.Parent ?? draft.Root;
    }

    public void Syntax(Diagnostic error)
    {
        int position = error.Location.SourceSpan.Start;
        SyntaxTrivia trivia = draft.Root.FindTrivia(position);
        if (error.Id == "CS1038")
        {
            // A #region was left open.
            foreach (SyntaxTrivia region in draft.Root.DescendantTrivia().Where(one => one.Kind() is SyntaxKind.RegionDirectiveTrivia or SyntaxKind.EndRegionDirectiveTrivia))
            {
                draft.Erase(region.Span);
            }
        }
        else if (error.Id == "CS1513" && draft.Root.DescendantTokens().Any(IsMissingBrace))
        {
            CloseBrace(draft.Root.DescendantTokens().First(IsMissingBrace));
        }
        else if (trivia.IsDirective || (trivia.Kind() is SyntaxKind.SkippedTokensTrivia or SyntaxKind.ConflictMarkerTrivia
            && !trivia.Token.Parent!.AncestorsAndSelf().Any(node => Bodies.IsBody(node) || node is BaseParameterListSyntax)))
        {
            draft.Erase(trivia.Span);
        }
        else
        {
            Around(NodeOf(draft, error));
        }

        static bool IsMissingBrace(SyntaxToken token) => token.IsMissing && token.IsKind(SyntaxKind.CloseBraceToken);
    }

    public void Meaning(Diagnostic error, CSharpCompilation compilation)
    {
        SyntaxNode node = NodeOf(draft, error);
        if (IsMissingMember(error) && node.FirstAncestorOrSelf<TypeDeclarationSyntax>() is { } type)
        {
            Complete(type, compilation.GetSemanticModel(draft.Tree).GetDeclaredSymbol(type)!);
        }
        else if (error.Id == "CS0227" && node is MemberDeclarationSyntax member && member.Modifiers.Any(SyntaxKind.UnsafeKeyword))
        {
            // Without the word, each body that really uses a pointer is an error of its own.
            draft.Erase(member.Modifiers.First(word => word.IsKind(SyntaxKind.UnsafeKeyword)).Span);
        }
        else if (error.Id is "CS0161" or "CS0177" && Bodies.In(node).FirstOrDefault() is { } body && body.Parent == node)
        {
            // These faults of a body are reported at the method's name.
            Bodies.Block(draft, body, barrier);
        }
        else
        {
            Around(node);
        }
    }

    private void Around(SyntaxNode node)
    {
        switch (node.AncestorsAndSelf().FirstOrDefault(Bodies.IsBody)
            ?? node.AncestorsAndSelf().FirstOrDefault(outer => outer is MemberDeclarationSyntax or UsingDirectiveSyntax
                or ExternAliasDirectiveSyntax or AttributeListSyntax or BaseTypeSyntax))
        {
            case { } body when Bodies.IsBody(body) && !body.ToString().Contains(Bodies.Marker, StringComparison.Ordinal):
                Bodies.Block(draft, body, barrier);
                break;
            case { } body when Bodies.IsBody(body):
                Remove(body.FirstAncestorOrSelf<MemberDeclarationSyntax>()!);
                break;
            case ConstructorDeclarationSyntax constructor:
                // Without its constructor a class would run with its fields unset, and seem to give wrong answers.
                draft.Replace(constructor.Span, constructor.ToString().Contains(Bodies.Marker, StringComparison.Ordinal) ? "" : Blocked(constructor));
                break;
            case BaseTypeSyntax { Parent: BaseListSyntax list } gone:
                string others = string.Join(", ", list.Types.Where(other => other != gone && !other.IsMissing)).ReplaceLineEndings(" ");
                draft.Replace(list.Span, others.Length == 0 ? "" : ": " + others);
                break;
            case NamespaceDeclarationSyntax { OpenBraceToken.IsMissing: true } space:
                draft.Replace(space.Name.Span, space.Name + (space.CloseBraceToken.IsMissing ? ";" : " {"));
                break;
            case MemberDeclarationSyntax member:
                Remove(member);
                break;
            case { } other:
                draft.Erase(other.Span);
                break;
        }
    }

    private string Blocked(ConstructorDeclarationSyntax constructor) =>
        $"{(constructor.Modifiers.Any(SyntaxKind.StaticKeyword) ? "static" : "public")} {constructor.Identifier}() {{ {Bodies.Throw(barrier)}; }}";

    private void Remove(MemberDeclarationSyntax member)
    {
        IEnumerable<SyntaxToken> names = member is BaseFieldDeclarationSyntax field
            ? field.Declaration.Variables.Select(variable => variable.Identifier)
            : member.ChildTokens().Where(token => token.IsKind(SyntaxKind.IdentifierToken));
        foreach (SyntaxToken name in names.Where(name => !name.IsMissing))
        {
            lost.TryAdd(name.ValueText, barrier);
        }

        draft.Erase(member.Span);
    }

    /// <summary>A missing brace is noticed late: the last body may have taken the one that was meant for its class.</summary>
    private void CloseBrace(SyntaxToken missing)
    {
        if (missing.Parent!.AncestorsAndSelf().FirstOrDefault(Bodies.IsBody) is { } body)
        {
            Bodies.Block(draft, body, barrier);
            return;
        }

        if (Bodies.In(missing.Parent).LastOrDefault() is BlockSyntax last && Column(last.CloseBraceToken.SpanStart) < Column(last.Parent!.SpanStart))
        {
            Bodies.Block(draft, last, barrier);
        }

        draft.Replace(new TextSpan(missing.GetPreviousToken().Span.End, 0), " }");

        int Column(int position) => draft.Tree.GetText().Lines.GetLinePosition(position).Character;
    }

    /// <summary>Gives the class each interface method that it lacks, as a barrier.</summary>
    private void Complete(TypeDeclarationSyntax declared, INamedTypeSymbol type)
    {
        IEnumerable<string> methods =
            from contract in type.AllInterfaces
            from method in contract.GetMembers().OfType<IMethodSymbol>()
            where method is { MethodKind: MethodKind.Ordinary, IsStatic: false } && type.FindImplementationForInterfaceMember(method) is null
            let parameters = method.Parameters.Select((parameter, i) => $"{parameter.Type.ToDisplayString(Qualified)} p{i}")
            select $"{method.ReturnType.ToDisplayString(Qualified)} {contract.ToDisplayString(Qualified)}.{method.Name}({string.Join(", ", parameters)}) => {Bodies.Throw(barrier)}; ";

        string added = string.Concat(methods);
        if (added.Length == 0 || declared.ToString().Contains(added[..added.IndexOf('(', StringComparison.Ordinal)], StringComparison.Ordinal))
        {
            Remove(declared);
        }
        else if (declared.OpenBraceToken.IsKind(SyntaxKind.None))
        {
            draft.Replace(declared.SemicolonToken.Span, $" {{ {added}}}");
        }
        else
        {
            draft.Replace(declared.OpenBraceToken.Span, "{ " + added);
        }
    }
}
