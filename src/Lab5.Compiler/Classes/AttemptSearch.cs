using Lab5.Compiler.Source;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lab5.Compiler.Classes;

/// <summary>Finds code that seems meant for a task but ignores its interface. It changes no score.</summary>
internal sealed class AttemptSearch
{
    private static readonly SymbolDisplayFormat AsInStub = SymbolDisplayFormat.MinimallyQualifiedFormat
        .RemoveMemberOptions(SymbolDisplayMemberOptions.IncludeContainingType);

    private readonly IReadOnlyList<TaskOrder> tasks;
    private readonly HashSet<string> contracts;
    private readonly List<Method> methods = [];

    /// <param name="sources">With their top-level statements and unused code still in them.</param>
    public AttemptSearch(List<EditableSource> sources, IReadOnlyList<TaskOrder> tasks)
    {
        this.tasks = tasks;
        contracts = [.. tasks.Select(task => task.ContractName())];
        foreach (EditableSource source in sources.Where(source => !source.IsTest))
        {
            methods.AddRange(source.Declarations.Select(node => MethodAt(source, node)).OfType<Method>());
        }
    }

    /// <summary>The class that would fit the task, line by line, with a gap in each method.</summary>
    public static string[] OutlineOf(TaskOrder task, CSharpCompilation project)
    {
        INamedTypeSymbol contract = project.GetTypeByMetadataName(task.Contract)!;
        IEnumerable<string> lines =
            from holder in contract.AllInterfaces.Append(contract)
            from method in holder.GetMembers()
            from line in new[] { $"    public {method.ToDisplayString(AsInStub)}", "        => …;" }
            select line;

        // Inside this namespace the lab's names win over any of the student's own.
        return ["namespace Lab5.Solution;", $"public class My{NameOf(task)} : {contract.Name}", "{", .. lines, "}"];
    }

    /// <summary>
    /// A method of a class that lists an interface of the right name but is not asked, as when the interface is
    /// the student's own. Or else one whose own name, class or file is called after the task, in that order.
    /// </summary>
    public Place? For(TaskOrder task)
    {
        if (methods.Find(method => method.Contracts.Contains(task.ContractName())) is { } listing)
        {
            return listing.Place;
        }

        // A helper in the class of one task is no attempt at another.
        Func<Method, string>[] names = [method => method.Name, method => method.Class, method => method.FileName];
        IEnumerable<Place> found =
            from nameOf in names
            from method in methods.Where(method => method.Contracts.Length == 0).DistinctBy(nameOf)
            where SpokenName.Holds(nameOf(method), NameOf(task))
            select method.Place;
        return found.FirstOrDefault();
    }

    /// <summary>For work in which no name speaks of any task: the longest method.</summary>
    public Place? Unnamed() =>
        tasks.Any(task => For(task) is not null) ? null : methods.MaxBy(method => method.Length)?.Place;

    private static string NameOf(TaskOrder task) => Path.GetFileNameWithoutExtension(task.File);

    private Method? MethodAt(EditableSource source, SyntaxNode node)
    {
        (string? name, SyntaxNode? body) = node switch
        {
            MethodDeclarationSyntax method => (method.Identifier.Text, MemberBodies.In(method).FirstOrDefault()),
            LocalFunctionStatementSyntax function => (function.Identifier.Text, function),
            GlobalStatementSyntax { Statement: not LocalFunctionStatementSyntax } => ("", node),
            _ => (null, null),
        };
        if (body is null || MemberBodies.IsStub(body))
        {
            return null;
        }

        var type = node.Parent as TypeDeclarationSyntax;
        Place place = source.PlaceOf(node.SpanStart);
        return new Method(name!, type?.Identifier.Text ?? "", ContractsListedBy(type), place, body.Span.Length);
    }

    private string[] ContractsListedBy(TypeDeclarationSyntax? type) =>
        [.. type?.BaseList?.Types.Select(listed => listed.GetLastToken().Text).Where(contracts.Contains) ?? []];

    private sealed record Method(string Name, string Class, string[] Contracts, Place Place, int Length)
    {
        public string FileName => Path.GetFileNameWithoutExtension(Place.File);
    }
}
