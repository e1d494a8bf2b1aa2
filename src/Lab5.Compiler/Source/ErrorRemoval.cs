using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Lab5.Compiler.Source;

/// <summary>Plans the smallest edit that takes one compile error out of a source.</summary>
/// <param name="lost">Gains the names that the edit removes.</param>
internal sealed class ErrorRemoval(EditableSource source, int barrier, Dictionary<string, int> lost)
{
    private static readonly SymbolDisplayFormat Qualified = SymbolDisplayFormat.FullyQualifiedFormat;

    public static bool IsMissingMember(Diagnostic error) => error.Id is "CS0535" or "CS0736" or "CS0737" or "CS0738";

    public static SyntaxNode NodeOf(EditableSource source, Diagnostic error)
    {
        int position = error.Location.SourceSpan.Start;
        SyntaxToken token = source.Root.FindToken(position);

        // "Expected" is said just after the last good token, or at the token that came instead.
        return (position < token.SpanStart || token.IsKind(SyntaxKind.EndOfFileToken) ? token.GetPreviousToken().Parent : null) ?? token.Parent ?? source.Root;
    }

    public void Syntax(Diagnostic error)
    {
        int position = error.Location.SourceSpan.Start;
        SyntaxTrivia trivia = source.Root.FindTrivia(position);
        if (error.Id == "CS1038")
        {
            // A #region was left open.
            foreach (SyntaxTrivia region in source.Root.DescendantTrivia().Where(one => one.Kind() is SyntaxKind.RegionDirectiveTrivia or SyntaxKind.EndRegionDirectiveTrivia))
            {
                source.Erase(region.Span);
            }
        }
        else if (error.Id == "CS1513" && source.Root.DescendantTokens().Any(IsMissingBrace))
        {
            CloseBrace(source.Root.DescendantTokens().First(IsMissingBrace));
        }
        else if (trivia.IsDirective || (trivia.Kind() is SyntaxKind.SkippedTokensTrivia or SyntaxKind.ConflictMarkerTrivia
            && !trivia.Token.Parent!.AncestorsAndSelf().Any(node => MemberBodies.IsBody(node) || node is BaseParameterListSyntax)))
        {
            source.Erase(trivia.Span);
        }
        else
        {
            Around(NodeOf(source, error));
        }

        static bool IsMissingBrace(SyntaxToken token) => token.IsMissing && token.IsKind(SyntaxKind.CloseBraceToken);
    }

    public void Meaning(Diagnostic error, CSharpCompilation compilation)
    {
        SyntaxNode node = NodeOf(source, error);
        if (IsMissingMember(error) && node.FirstAncestorOrSelf<TypeDeclarationSyntax>() is { } type)
        {
            Complete(type, compilation.GetSemanticModel(source.Tree).GetDeclaredSymbol(type)!);
        }
        else if (error.Id == "CS0227" && node is MemberDeclarationSyntax member && member.Modifiers.Any(SyntaxKind.UnsafeKeyword))
        {
            // Without the word, each body that really uses a pointer is an error of its own.
            source.Erase(member.Modifiers.First(word => word.IsKind(SyntaxKind.UnsafeKeyword)).Span);
        }
        else if (error.Id is "CS0161" or "CS0177" && MemberBodies.In(node).FirstOrDefault() is { } body && body.Parent == node)
        {
            // These faults of a body are reported at the method's name.
            MemberBodies.Block(source, body, barrier);
        }
        else
        {
            Around(node);
        }
    }

    private void Around(SyntaxNode node)
    {
        switch (node.AncestorsAndSelf().FirstOrDefault(MemberBodies.IsBody)
            ?? node.AncestorsAndSelf().FirstOrDefault(outer => outer is MemberDeclarationSyntax or UsingDirectiveSyntax
                or ExternAliasDirectiveSyntax or AttributeListSyntax or BaseTypeSyntax))
        {
            case { } body when MemberBodies.IsBody(body) && !body.ToString().Contains(MemberBodies.Marker, StringComparison.Ordinal):
                MemberBodies.Block(source, body, barrier);
                break;
            case { } body when MemberBodies.IsBody(body):
                Remove(body.FirstAncestorOrSelf<MemberDeclarationSyntax>()!);
                break;
            case ConstructorDeclarationSyntax constructor:
                // Without its constructor a class would run with its fields unset, and seem to give wrong answers.
                source.Replace(constructor.Span, constructor.ToString().Contains(MemberBodies.Marker, StringComparison.Ordinal) ? "" : Blocked(constructor));
                break;
            case BaseTypeSyntax { Parent: BaseListSyntax list } gone:
                string others = string.Join(", ", list.Types.Where(other => other != gone && !other.IsMissing)).ReplaceLineEndings(" ");
                source.Replace(list.Span, others.Length == 0 ? "" : ": " + others);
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

    private string Blocked(ConstructorDeclarationSyntax constructor) =>
        $"{(constructor.Modifiers.Any(SyntaxKind.StaticKeyword) ? "static" : "public")} {constructor.Identifier}() {{ {MemberBodies.Throw(barrier)}; }}";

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

    /// <summary>A missing brace is noticed late: the last body may have taken the one that was meant for its class.</summary>
    private void CloseBrace(SyntaxToken missing)
    {
        if (missing.Parent!.AncestorsAndSelf().FirstOrDefault(MemberBodies.IsBody) is { } body)
        {
            MemberBodies.Block(source, body, barrier);
            return;
        }

        if (MemberBodies.In(missing.Parent).LastOrDefault() is BlockSyntax last && Column(last.CloseBraceToken.SpanStart) < Column(last.Parent!.SpanStart))
        {
            MemberBodies.Block(source, last, barrier);
        }

        source.Replace(new TextSpan(missing.GetPreviousToken().Span.End, 0), " }");

        int Column(int position) => source.Tree.GetText().Lines.GetLinePosition(position).Character;
    }

    /// <summary>Gives the class each interface method that it lacks, as a barrier.</summary>
    private void Complete(TypeDeclarationSyntax declared, INamedTypeSymbol type)
    {
        IEnumerable<string> methods =
            from contract in type.AllInterfaces
            from method in contract.GetMembers().OfType<IMethodSymbol>()
            where method is { MethodKind: MethodKind.Ordinary, IsStatic: false } && type.FindImplementationForInterfaceMember(method) is null
            let parameters = method.Parameters.Select((parameter, i) => $"{parameter.Type.ToDisplayString(Qualified)} p{i}")
            select $"{method.ReturnType.ToDisplayString(Qualified)} {contract.ToDisplayString(Qualified)}.{method.Name}({string.Join(", ", parameters)}) => {MemberBodies.Throw(barrier)}; ";

        string added = string.Concat(methods);
        if (added.Length == 0 || declared.ToString().Contains(added[..added.IndexOf('(', StringComparison.Ordinal)], StringComparison.Ordinal))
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
