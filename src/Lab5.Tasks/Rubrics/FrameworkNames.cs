using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Runtime.InteropServices;

namespace Lab5.Grading.Rubrics;

/// <summary>Tells whether a name in a rubric exists. A misspelt one would forbid nothing, unnoticed.</summary>
internal static class FrameworkNames
{
    public static bool Has(string name) => Directory.EnumerateFiles(RuntimeEnvironment.GetRuntimeDirectory(), "*.dll")
        .OrderByDescending(file => file.Contains("CoreLib", StringComparison.Ordinal))
        .Any(file => Has(file, name));

    private static bool Has(string file, string name)
    {
        using var library = new PEReader(File.OpenRead(file));
        if (!library.HasMetadata)
        {
            return false;
        }

        MetadataReader metadata = library.GetMetadataReader();
        return metadata.TypeDefinitions.Any(type => Has(metadata, metadata.GetTypeDefinition(type), name));
    }

    /// <summary>Whether the name is this type's, its namespace's or one of its members'.</summary>
    private static bool Has(MetadataReader metadata, TypeDefinition type, string name)
    {
        string prefix = $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name).Split('`')[0]}.";
        if (prefix.StartsWith(name + ".", StringComparison.Ordinal))
        {
            return true;
        }

        return name.StartsWith(prefix, StringComparison.Ordinal)
            && MembersOf(metadata, type).Any(member => metadata.StringComparer.Equals(member, name[prefix.Length..]));
    }

    private static IEnumerable<StringHandle> MembersOf(MetadataReader metadata, TypeDefinition type) =>
    [
        .. type.GetMethods().Select(method => metadata.GetMethodDefinition(method).Name),
        .. type.GetProperties().Select(property => metadata.GetPropertyDefinition(property).Name),
        .. type.GetFields().Select(field => metadata.GetFieldDefinition(field).Name),
        .. type.GetEvents().Select(raised => metadata.GetEventDefinition(raised).Name),
    ];
}
