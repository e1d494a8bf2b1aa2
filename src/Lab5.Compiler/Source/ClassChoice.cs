using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Lab5.Compiler.Source;

/// <summary>Finds each task's class by its interface, whatever its name, namespace, file or visibility.</summary>
internal sealed class ClassChoice(CSharpCompilation compilation, List<EditableSource> sources, IReadOnlyList<Barrier> barriers, IReadOnlyList<TaskOrder> tasks)
{
    private readonly INamedTypeSymbol[] types = [.. TypesIn(compilation.Assembly.GlobalNamespace).Where(type => !type.IsAbstract && !type.IsGenericType)];

    /// <param name="assembly">The finished assembly, in which the class is looked up.</param>
    public TaskClass For(TaskOrder task, IReadOnlyList<int> active, byte[] assembly)
    {
        INamedTypeSymbol[] candidates = [.. types.Where(type => Implements(type, task))];
        Func<INamedTypeSymbol, bool>[] preferences =
        [
            type => !(SourceOf(type).IsTest && type.ContainingType is not null),
            type => !IsStub(type),
            type => !SourceOf(type).IsTest,
            type => type.ContainingType is null && SourceOf(type).IsInSolution,
            type => type.ContainingType is null,
            type => type.InstanceConstructors.Any(made => made.Parameters.All(one => one.IsOptional || one.Type.ToDisplayString(NullableFlowState.NotNull) == task.Lends)),
            type => tasks.Count(other => Implements(type, other)) == 1,
        ];
        foreach (Func<INamedTypeSymbol, bool> preferred in preferences)
        {
            candidates = candidates.Any(preferred) ? [.. candidates.Where(preferred)] : candidates;
        }

        if (candidates.All(IsStub) && LostClass(task, candidates) is { } obstacle)
        {
            return new TaskClass(0, null, obstacle.Place.File, obstacle, active);
        }

        if (candidates.Length == 0)
        {
            return new TaskClass(0, null, null, null, active);
        }

        INamedTypeSymbol chosen = candidates[0];
        Place place = SourceOf(chosen).PlaceOf(chosen.Locations[0].SourceSpan.Start);
        if (candidates.Length > 1 && !IsStub(chosen))
        {
            string clash = string.Join(", ", candidates.Select(type => $"{DuplicateTypes.AsWritten(type.Name)} ({SourceOf(type).Path})").Order(StringComparer.Ordinal));
            return new TaskClass(0, null, place.File, new Barrier(BarrierKind.Ambiguous, place, clash), active);
        }

        return new TaskClass(TokenOf(chosen, assembly), NameOf(chosen), place.File, null, active);
    }

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol holder) =>
        holder.GetMembers().OfType<INamespaceOrTypeSymbol>().SelectMany(member => member is INamedTypeSymbol type ? TypesIn(type).Prepend(type) : TypesIn(member));

    private static bool Implements(INamedTypeSymbol type, TaskOrder task) =>
        type.AllInterfaces.Any(contract => contract.Locations[0].IsInMetadata && $"{contract.ContainingNamespace.Name}.{contract.Name}" == task.Contract);

    private static bool IsStub(INamedTypeSymbol type) => type.DeclaringSyntaxReferences.All(part => MemberBodies.AreStubs(part.GetSyntax()));

    /// <summary>The name that reflection knows the type by.</summary>
    private static string NameOf(INamedTypeSymbol type) =>
        (type.ContainingType is { } outer ? NameOf(outer) + "+" : type.ContainingNamespace.IsGlobalNamespace ? "" : NameOf(type.ContainingNamespace) + ".") + type.MetadataName;

    private static string NameOf(INamespaceSymbol space) => (space.ContainingNamespace.IsGlobalNamespace ? "" : NameOf(space.ContainingNamespace) + ".") + space.Name;

    private static int TokenOf(INamedTypeSymbol type, byte[] assembly)
    {
        using var file = new PEReader(new MemoryStream(assembly));
        MetadataReader metadata = file.GetMetadataReader();
        return MetadataTokens.GetToken(metadata.TypeDefinitions.First(handle => Name(metadata.GetTypeDefinition(handle)) == NameOf(type)));

        string Name(TypeDefinition defined) =>
            (defined.IsNested ? Name(metadata.GetTypeDefinition(defined.GetDeclaringType())) + "+" : defined.Namespace.IsNil ? "" : metadata.GetString(defined.Namespace) + ".")
            + metadata.GetString(defined.Name);
    }

    private EditableSource SourceOf(INamedTypeSymbol type) => sources.First(source => source.Tree == type.Locations[0].SourceTree);

    /// <summary>Where no real class is left, an error in a file that was meant for the task has probably taken it.</summary>
    private Barrier? LostClass(TaskOrder task, INamedTypeSymbol[] stubs) =>
        (from source in sources
         where !source.IsTest && !source.IsWindow && !stubs.Any(stub => SourceOf(stub) == source)
         where Path.GetFileName(source.Path).Equals(Path.GetFileName(task.File), StringComparison.OrdinalIgnoreCase)
             || source.Original.Text.Contains($": {task.Contract.Split('.')[^1]}", StringComparison.Ordinal)
         from barrier in barriers
         where barrier.Place.File == source.Path
         select barrier).FirstOrDefault();
}
