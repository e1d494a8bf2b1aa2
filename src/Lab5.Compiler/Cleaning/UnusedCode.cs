using Lab5.Compiler.Source;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lab5.Compiler.Cleaning;

/// <summary>
/// Erases the types and methods that no task can reach, so that a large source costs little more than parsing it.
/// It goes by names alone: whatever shares a name with something that reached code mentions is kept.
/// </summary>
internal sealed class UnusedCode
{
    /// <summary>The methods that C# calls by itself, for <c>foreach</c>, <c>await</c>, queries and the like.</summary>
    private const string CalledByLanguage = """
        Add AppendFormatted AppendLiteral Cast Deconstruct Dispose DisposeAsync GetAsyncEnumerator GetAwaiter
        GetEnumerator GetPinnableReference GetResult GroupBy GroupJoin Join MoveNext MoveNextAsync OrderBy
        OrderByDescending PrintMembers Equals Select SelectMany Slice ThenBy ThenByDescending Where
        """;

    private readonly HashSet<string> mentioned = [];

    /// <summary>Declarations in reached code, by the name whose mention will reach them.</summary>
    private readonly Dictionary<string, List<MemberDeclarationSyntax>> waiting = [];

    private readonly Queue<SyntaxNode> toRead = [];
    private readonly HashSet<SyntaxNode> reached = [];

    public static void Erase(CSharpCompilation project, List<EditableSource> sources, IReadOnlyList<TaskOrder> tasks)
    {
        var search = new UnusedCode();
        foreach (string name in CalledByLanguage.Split().Concat(NeededNames(project.With(sources), tasks)))
        {
            search.Mention(name);
        }

        sources.ForEach(source => search.Reach(source.Root));
        search.ReadAll();

        ILookup<SyntaxTree, MemberDeclarationSyntax> unused = search.waiting.Values
            .SelectMany(declarations => declarations)
            .Where(declaration => !search.reached.Contains(declaration))
            .OrderBy(declaration => declaration.SpanStart)
            .ToLookup(declaration => declaration.SyntaxTree);
        foreach (EditableSource source in sources)
        {
            foreach (MemberDeclarationSyntax declaration in unused[source.Tree])
            {
                source.Erase(declaration.Span);
            }

            source.Apply();
        }
    }

    /// <summary>The tasks' classes with the types around them, and every method that an interface asks for.</summary>
    private static IEnumerable<string> NeededNames(CSharpCompilation compilation, IReadOnlyList<TaskOrder> tasks)
    {
        foreach (INamedTypeSymbol type in DeclaredTypes.In(compilation))
        {
            bool isForTask = tasks.Any(type.Implements);
            for (INamedTypeSymbol? outer = type; isForTask && outer is not null; outer = outer.ContainingType)
            {
                yield return outer.Name;
            }

            foreach (string method in type.AllInterfaces.SelectMany(contract => contract.MemberNames))
            {
                yield return method;
            }
        }
    }

    /// <summary>The names that reach a declaration, or null if it is needed whenever the code around it is.</summary>
    private static IEnumerable<string>? NamesOf(SyntaxNode node) => node switch
    {
        MethodDeclarationSyntax method when IsCalledByNameOnly(method) => [method.Identifier.ValueText],
        TypeDeclarationSyntax type when !IsUsedWithoutItsName(type) => NamesOf(type.Identifier.ValueText),
        FieldDeclarationSyntax field when HoldsOnlyLiterals(field) =>
            field.Declaration.Variables.Select(variable => variable.Identifier.ValueText),
        _ => null,
    };

    /// <summary>An attribute's class is used without its suffix.</summary>
    private static string[] NamesOf(string type) => [type, type.Replace("Attribute", "", StringComparison.Ordinal)];

    private static bool IsCalledByNameOnly(MethodDeclarationSyntax method) =>
        !method.Modifiers.Any(word => word.Kind() is SyntaxKind.OverrideKeyword or SyntaxKind.VirtualKeyword)
        && !method.Modifiers.Any(SyntaxKind.AbstractKeyword)
        && !IsModuleInitializer(method);

    private static bool IsModuleInitializer(MemberDeclarationSyntax member) =>
        member.AttributeLists.ToString().Contains("ModuleInitializer", StringComparison.Ordinal);

    /// <summary>A class of extensions is, and so is an extension block, which has no name.</summary>
    private static bool IsUsedWithoutItsName(TypeDeclarationSyntax type) =>
        type.Identifier.ValueText.Length == 0 || type.Members.Any(member => member switch
        {
            TypeDeclarationSyntax inner => inner.Identifier.ValueText.Length == 0,
            MethodDeclarationSyntax method => IsExtension(method) || IsModuleInitializer(method),
            _ => false,
        });

    private static bool IsExtension(MethodDeclarationSyntax method) =>
        method.ParameterList.Parameters is [var first, ..] && first.Modifiers.Any(SyntaxKind.ThisKeyword);

    /// <summary>Such a static table runs none of the student's code, so nothing depends on its being made.</summary>
    private static bool HoldsOnlyLiterals(FieldDeclarationSyntax field) =>
        field.Modifiers.Any(word => word.Kind() is SyntaxKind.StaticKeyword or SyntaxKind.ConstKeyword)
        && field.Declaration.Variables.All(variable => variable.Initializer is { } value && !NamesIn(value).Any());

    private static IEnumerable<string> NamesIn(SyntaxNode node) =>
        node.DescendantTokens().Where(IsName).Select(token => token.ValueText);

    /// <summary>An attribute's string counts too, since <c>[CollectionBuilder]</c> names a method in one.</summary>
    private static bool IsName(SyntaxToken token) =>
        token.IsKind(SyntaxKind.IdentifierToken)
        || (token.IsKind(SyntaxKind.StringLiteralToken) && token.Parent?.Parent is AttributeArgumentSyntax);

    private void ReadAll()
    {
        while (toRead.TryDequeue(out SyntaxNode? node))
        {
            if (node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax or TypeDeclarationSyntax)
            {
                node.ChildNodes().ToList().ForEach(Offer);
                continue;
            }

            foreach (string name in NamesIn(node))
            {
                Mention(name);
            }
        }
    }

    /// <summary>Reaches a part of reached code at once, or else when one of its names is mentioned.</summary>
    private void Offer(SyntaxNode node)
    {
        string[]? names = NamesOf(node)?.ToArray();
        if (names is null || names.Any(mentioned.Contains))
        {
            Reach(node);
            return;
        }

        foreach (string name in names)
        {
            waiting.TryAdd(name, []);
            waiting[name].Add((MemberDeclarationSyntax)node);
        }
    }

    private void Mention(string name)
    {
        if (mentioned.Add(name) && waiting.Remove(name, out List<MemberDeclarationSyntax>? declarations))
        {
            declarations.ForEach(Reach);
        }
    }

    private void Reach(SyntaxNode node)
    {
        if (!reached.Add(node))
        {
            return;
        }

        toRead.Enqueue(node);
        if (node is TypeDeclarationSyntax type)
        {
            // A partial type needs its other parts.
            Mention(type.Identifier.ValueText);
        }
    }
}
