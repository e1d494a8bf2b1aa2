using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;
using Lab5.Compiler.Source;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Lab5.Compiler.Classes;

/// <summary>Finds each task's class by its interface, whatever its name, namespace, file or visibility.</summary>
internal sealed partial class ClassChoice(
    CSharpCompilation compilation,
    List<EditableSource> sources,
    IReadOnlyList<Barrier> barriers,
    IReadOnlyList<TaskOrder> tasks)
{
    private readonly INamedTypeSymbol[] types =
        [.. DeclaredTypes.In(compilation).Where(type => !type.IsAbstract && !type.IsGenericType)];

    /// <param name="active">The barriers that hold in the task.</param>
    /// <param name="assembly">The finished assembly, in which the class is looked up.</param>
    public TaskClass For(TaskOrder task, IReadOnlyList<int> active, byte[] assembly)
    {
        INamedTypeSymbol[] candidates = BestFor(task);
        if (candidates.All(DeclaredTypes.IsStub) && ErrorThatTookTheClass(task, candidates) is { } obstacle)
        {
            return new TaskClass(0, null, obstacle.Place.File, obstacle, active);
        }

        if (candidates is not [var chosen, ..])
        {
            return new TaskClass(0, null, null, null, active);
        }

        Place place = SourceOf(chosen).PlaceOf(chosen.Locations[0].SourceSpan.Start);
        if (candidates.Length > 1 && !chosen.IsStub())
        {
            string clash = string.Join(", ", candidates.Select(NameAndFile).Order(StringComparer.Ordinal));
            return new TaskClass(0, null, place.File, new Barrier(BarrierKind.Ambiguous, place, clash), active);
        }

        return new TaskClass(TokenOf(chosen, assembly), chosen.FullName(), place.File, null, active);
    }

    public bool HasClass(TaskOrder task) => types.Any(type => type.Implements(task));

    /// <summary>Whether a task has a class that is more than a stub.</summary>
    public bool IsBegun(TaskOrder task) => types.Any(type => type.Implements(task) && !type.IsStub());

    private static bool CanBeConstructed(INamedTypeSymbol type, TaskOrder task) =>
        type.InstanceConstructors.Any(made => made.Parameters.All(one => one.IsOptional || IsLent(one, task)));

    private static bool IsLent(IParameterSymbol parameter, TaskOrder task) =>
        parameter.Type is INamedTypeSymbol type && type.FullName() == task.Lends;

    private static int TokenOf(INamedTypeSymbol type, byte[] assembly)
    {
        using var file = new PEReader(new MemoryStream(assembly));
        MetadataReader metadata = file.GetMetadataReader();
        string wanted = type.FullName();
        return MetadataTokens.GetToken(metadata.TypeDefinitions.First(handle => NameOf(handle, metadata) == wanted));
    }

    private static string NameOf(TypeDefinitionHandle handle, MetadataReader metadata)
    {
        TypeDefinition type = metadata.GetTypeDefinition(handle);
        string name = metadata.GetString(type.Name);
        if (type.IsNested)
        {
            return $"{NameOf(type.GetDeclaringType(), metadata)}+{name}";
        }

        return type.Namespace.IsNil ? name : $"{metadata.GetString(type.Namespace)}.{name}";
    }

    /// <summary>It lists the task's interface, or has the stub's name and lists one, perhaps misspelt.</summary>
    private static bool IsMeantFor(TaskOrder task, EditableSource source)
    {
        string stubName = Path.GetFileName(task.File);
        bool hasStubName = Path.GetFileName(source.Path).Equals(stubName, StringComparison.OrdinalIgnoreCase);
        return BaseList().Matches(source.Original.Text)
            .Any(list => hasStubName || list.Groups[1].Value.Contains(task.ContractName(), StringComparison.Ordinal));
    }

    /// <summary>The names after a type's colon. They are sought in the text, since the type may not parse.</summary>
    [GeneratedRegex(@"(?:\b(?:class|struct|record)\s[^{};:]{1,200}:|:(?=\s*I[A-Z]))([^{};]{1,200})")]
    private static partial Regex BaseList();

    /// <summary>Each preference narrows the choice, unless no class would be left.</summary>
    public INamedTypeSymbol[] BestFor(TaskOrder task)
    {
        Func<INamedTypeSymbol, bool>[] preferences =
        [
            type => !(SourceOf(type).IsTest && type.ContainingType is not null),
            type => !type.IsStub(),
            type => !SourceOf(type).IsTest,
            type => type.ContainingType is null && SourceOf(type).IsInSolution,
            type => type.ContainingType is null,
            type => CanBeConstructed(type, task),
            type => tasks.Count(type.Implements) == 1,
        ];
        INamedTypeSymbol[] candidates = [.. types.Where(type => type.Implements(task))];
        foreach (Func<INamedTypeSymbol, bool> preferred in preferences)
        {
            candidates = candidates.Any(preferred) ? [.. candidates.Where(preferred)] : candidates;
        }

        return candidates;
    }

    private string NameAndFile(INamedTypeSymbol type) => $"{AddedSuffix.RemoveFrom(type.Name)} ({SourceOf(type).Path})";

    private EditableSource SourceOf(INamedTypeSymbol type) =>
        sources.First(source => source.Tree == type.Locations[0].SourceTree);

    /// <summary>Where no real class is left, an error in a file meant for the task has probably taken it.</summary>
    private Barrier? ErrorThatTookTheClass(TaskOrder task, INamedTypeSymbol[] stubs)
    {
        ILookup<string, Barrier> errors = barriers
            .Where(barrier => barrier.Kind != BarrierKind.Ambiguous)
            .ToLookup(barrier => barrier.Place.File);
        IEnumerable<Barrier> suspects =
            from source in sources.Except(stubs.Select(SourceOf))
            where errors.Contains(source.Path) && !source.IsTest && !source.IsWindow && IsMeantFor(task, source)
            select errors[source.Path].First();
        return suspects.FirstOrDefault();
    }
}
