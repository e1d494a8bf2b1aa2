using Lab5.Compiler.Source;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lab5.Compiler.Cleaning;

/// <summary>
/// A student who works outside the kit copies the lab's interfaces. The copies would hide ours, so they are erased.
/// A type that only shares a name with one of ours is the student's own, and stays.
/// </summary>
internal static class ContractCopies
{
    /// <param name="project">The project without the student's files.</param>
    public static void Erase(CSharpCompilation project, List<EditableSource> sources, IReadOnlyList<TaskOrder> tasks)
    {
        Dictionary<string, INamedTypeSymbol> ours = ContractTypes(project, tasks);
        if (!sources.SelectMany(source => source.TopLevelTypes).Any(type => ours.ContainsKey(type.Identifier.Text)))
        {
            return;
        }

        INamedTypeSymbol[] types = [.. DeclaredTypes.In(project.With(sources))];
        List<Pair> copies = CopiesAmong(types, ours, tasks);
        ILookup<SyntaxTree, SyntaxReference> declarations =
            copies.SelectMany(copy => copy.Theirs.DeclaringSyntaxReferences).ToLookup(part => part.SyntaxTree);
        foreach (EditableSource source in sources)
        {
            foreach (SyntaxReference declaration in declarations[source.Tree])
            {
                source.Erase(declaration.Span);
            }

            copies.ForEach(copy => RedirectFullNames(source, copy));
            source.Apply();
        }
    }

    /// <summary>The public types beside the tasks' interfaces, by their short names.</summary>
    private static Dictionary<string, INamedTypeSymbol> ContractTypes(
        CSharpCompilation project, IReadOnlyList<TaskOrder> tasks)
    {
        IEnumerable<INamedTypeSymbol> types =
            from name in tasks.Select(task => task.Contract).Prepend(typeof(Verdict).FullName!)
            from type in project.GetTypeByMetadataName(name)?.ContainingNamespace.GetTypeMembers() ?? []
            where type.DeclaredAccessibility == Accessibility.Public
            select type;
        return types.DistinctBy(type => type.Name).ToDictionary(type => type.Name);
    }

    private static List<Pair> CopiesAmong(
        INamedTypeSymbol[] types, Dictionary<string, INamedTypeSymbol> ours, IReadOnlyList<TaskOrder> tasks)
    {
        INamedTypeSymbol[] written = [.. types.Where(type => !type.IsAbstract && !type.IsStub())];
        bool usesOurs = tasks.Any(task => written.Any(type => type.Implements(task)));
        Pair[] pairs =
        [
            .. from type in types
               where type.ContainingType is null && type.Arity == 0 && ours.ContainsKey(type.Name)
               select new Pair(type, ours[type.Name]),
        ];

        // Where one class implements their interface and another ours, the second adapts the first.
        bool hasAdapter = tasks.Any(task =>
            written.Any(type => type.Implements(task)) && written.Any(type => ImplementsOnlyTheirs(type, task)));
        List<Pair> copies =
            [.. pairs.Where(pair => pair.TakesOurName || (pair.IsExact && !hasAdapter) || (pair.HasAll && !usesOurs))];

        // An interface that speaks of the student's own Verdict is their own too.
        while (copies.Find(MentionsOwnType) is { } own)
        {
            copies.Remove(own);
        }

        return copies;

        bool MentionsOwnType(Pair copy) =>
            !copy.TakesOurName && pairs.Except(copies).Any(own => copy.Mentions(own.Theirs));
    }

    private static bool ImplementsOnlyTheirs(INamedTypeSymbol type, TaskOrder task) =>
        !type.Implements(task) && type.AllInterfaces.Any(contract => contract.Name == task.ContractName());

    /// <summary>Makes a name such as <c>Mine.Verdict</c> speak of our type.</summary>
    private static void RedirectFullNames(EditableSource source, Pair copy)
    {
        string space = copy.Theirs.ContainingNamespace.Name;
        foreach (SyntaxToken name in source.IdentifiersNamed(copy.Theirs.Name))
        {
            SyntaxNode? whole = name.Parent?.Parent;
            bool isDotted = whole is QualifiedNameSyntax or MemberAccessExpressionSyntax;
            string qualifier = name.GetPreviousToken().GetPreviousToken().ValueText;
            if (isDotted && whole!.GetLastToken() == name && qualifier == space)
            {
                source.Replace(whole.Span, $"global::{copy.Ours.FullName()}");
            }
        }
    }

    private static IEnumerable<IMethodSymbol> MethodsOf(INamedTypeSymbol type) =>
        type.AllInterfaces.Prepend(type).SelectMany(holder => holder.GetMembers().OfType<IMethodSymbol>());

    private static IEnumerable<ITypeSymbol> TypesIn(IMethodSymbol method) =>
        method.Parameters.Select(parameter => parameter.Type).Prepend(method.ReturnType);

    /// <summary>An enum's values, or an interface's methods with the short names of their types.</summary>
    private static HashSet<string> MembersOf(INamedTypeSymbol type) => type.TypeKind == TypeKind.Enum
        ? [.. type.GetMembers().OfType<IFieldSymbol>().Where(value => value.IsConst).Select(value => value.Name)]
        : [.. MethodsOf(type).Select(method => string.Join(' ', [method.Name, .. TypesIn(method).Select(NameOf)]))];

    private static string NameOf(ITypeSymbol type) => type.Name;

    /// <summary>A type of the student's, and ours of the same short name.</summary>
    private sealed record Pair(INamedTypeSymbol Theirs, INamedTypeSymbol Ours)
    {
        /// <summary>Such an interface hides ours from all code, whatever its members.</summary>
        public bool TakesOurName => IsSameKind && Theirs.FullName() == Ours.FullName() && (IsInterface || IsExact);

        public bool IsExact => IsSameKind && MembersOf(Theirs).SetEquals(MembersOf(Ours));

        /// <summary>A copy of an interface, perhaps with more methods added.</summary>
        public bool HasAll => IsSameKind && IsInterface && MembersOf(Theirs).IsSupersetOf(MembersOf(Ours));

        private bool IsInterface => Ours.TypeKind == TypeKind.Interface;

        private bool IsSameKind => Theirs.TypeKind == Ours.TypeKind && Ours.TypeKind != TypeKind.Class;

        public bool Mentions(INamedTypeSymbol type) =>
            MethodsOf(Theirs).SelectMany(TypesIn).Contains(type, SymbolEqualityComparer.Default);
    }
}
