using System.Text.RegularExpressions;
using Mono.Cecil;

namespace Lab5.Tests.Layout;

/// <summary>Reads from a project's compiled code which of its folders use which. Its root is one folder.</summary>
internal static class FolderOrder
{
    private const string Declaration = @"^(?:\w+ )*(?:class|struct|record|interface|enum) (?:struct )?(\w+)";

    public static HashSet<(string User, string Used)> UsesIn(string project, string assembly)
    {
        var folders = FoldersOfTypes(Checkout.At(project));
        using var module = ModuleDefinition.ReadModule(Path.Combine(AppContext.BaseDirectory, assembly + ".dll"));
        return
        [
            .. from type in module.GetTypes()
               let user = FolderOf(type)
               from used in TypesUsedBy(type).SelectMany(WithArguments).Select(FolderOf)
               where user is not null && used is not null && user != used
               select (user, used),
        ];

        string FolderOf(TypeReference type) =>
            type.IsNested ? FolderOf(type.DeclaringType) : folders.GetValueOrDefault(type.FullName.Split('`')[0]);
    }

    /// <summary>What is left when each folder that needs no other, or that none needs, is taken away.</summary>
    public static HashSet<(string User, string Used)> InCycles(IEnumerable<(string User, string Used)> uses)
    {
        var left = uses.ToHashSet();
        while (left.Where(IsAtAnEnd).ToList() is { Count: > 0 } ends)
        {
            left.ExceptWith(ends);
        }

        return left;

        bool IsAtAnEnd((string User, string Used) use) =>
            !left.Any(other => other.User == use.Used) || !left.Any(other => other.Used == use.User);
    }

    private static Dictionary<string, string> FoldersOfTypes(string project) =>
        (from file in Checkout.Source(project)
         let text = File.ReadAllText(file)
         let space = Regex.Match(text, "^namespace (.*);", RegexOptions.Multiline).Groups[1].Value
         let folder = Path.GetRelativePath(project, Path.GetDirectoryName(file)).Split('/', '\\')[0]
         from Match declared in Regex.Matches(text, Declaration, RegexOptions.Multiline)
         select ($"{space}.{declared.Groups[1]}", folder)).Distinct().ToDictionary();

    private static IEnumerable<TypeReference> TypesUsedBy(TypeDefinition type) =>
    [
        type.BaseType,
        .. type.Interfaces.Select(one => one.InterfaceType),
        .. type.Fields.Select(field => field.FieldType),
        .. type.Methods.Select(method => method.ReturnType),
        .. type.Methods.SelectMany(method => method.Parameters).Select(parameter => parameter.ParameterType),
        .. type.Methods.Where(method => method.HasBody).SelectMany(method => method.Body.Instructions)
            .Select(step => step.Operand as TypeReference ?? (step.Operand as MemberReference)?.DeclaringType),
    ];

    private static IEnumerable<TypeReference> WithArguments(TypeReference type) => type switch
    {
        null or GenericParameter => [],
        GenericInstanceType generic => generic.GenericArguments.SelectMany(WithArguments).Append(generic.ElementType),
        TypeSpecification wrapper => WithArguments(wrapper.ElementType),
        _ => [type],
    };
}
