using System.Collections;
using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using Lab5.Grading.Tasks;

namespace Lab5.Python.Naming;

/// <summary>What a type of a task's interface is in Python.</summary>
/// <param name="Inner">What a list, a tuple or an optional value holds.</param>
internal sealed record Shape(string Kind, IReadOnlyList<Shape> Inner)
{
    /// <summary>The members of an enum. If they are two, the first is False and the second True.</summary>
    public IReadOnlyList<string> Members { get; init; } = [];

    public string Annotation => Kind switch
    {
        "optional" => $"{Inner[0].Annotation} | None",
        "list" or "tuple" => $"{Kind}[{string.Join(", ", Inner.Select(one => one.Annotation))}]",
        "enum" => Members.Count == 2 ? "bool" : "str",
        "random" => "Random",
        _ => Kind,
    };

    public IEnumerable<Shape> WithAllInside => Inner.SelectMany(one => one.WithAllInside).Prepend(this);

    public static Shape Of(Type type) => type switch
    {
        _ when Contracts.IsRandomSource(type) => new("random", []),
        _ when type == typeof(bool) => new("bool", []),
        _ when type == typeof(string) => new("str", []),
        _ when type == typeof(byte[]) => new("bytes", []),
        _ when Nullable.GetUnderlyingType(type) is { } inner => new("optional", [Of(inner)]),
        { IsEnum: true } => new("enum", []) { Members = Enum.GetNames(type) },
        { IsArray: true } => new("list", [Of(type.GetElementType()!)]),
        _ when type.IsAssignableTo(typeof(ITuple)) => new("tuple", [.. type.GenericTypeArguments.Select(Of)]),
        _ when type.IsAssignableTo(typeof(IEnumerable)) => new("list", [Of(type.GenericTypeArguments[0])]),
        _ => new("int", []),
    };

    /// <summary>As the worker reads it: the kind, and then what it holds.</summary>
    public JsonArray ToJson() =>
        new([Kind, .. Inner.Select(one => one.ToJson()), .. Members.Select(member => (JsonNode)member)]);
}
