using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Runtime.InteropServices;

namespace Lab5.Grading.Rubrics;

/// <summary>Tells whether a name in a rubric exists. A misspelt one would forbid nothing, and nobody would notice.</summary>
internal static class FrameworkNames
{
    public static bool Has(string name) =>
        Directory.EnumerateFiles(RuntimeEnvironment.GetRuntimeDirectory(), "*.dll").OrderBy(file => !file.Contains("CoreLib", StringComparison.Ordinal)).Any(file => Has(file, name));

    private static bool Has(string file, string name)
    {
        using var library = new PEReader(File.OpenRead(file));
        if (!library.HasMetadata)
        {
            return false;
        }

        MetadataReader metadata = library.GetMetadataReader();
        return metadata.TypeDefinitions.Select(metadata.GetTypeDefinition).Any(type =>
        {
            string prefix = $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name).Split('`')[0]}.";
            return prefix.StartsWith(name + ".", StringComparison.Ordinal)
                || (name.StartsWith(prefix, StringComparison.Ordinal) && MembersOf(type).Any(member => metadata.StringComparer.Equals(member, name[prefix.Length..])));
        });

        IEnumerable<StringHandle> MembersOf(TypeDefinition type) =>
        [
            .. type.GetMethods().Select(method => metadata.GetMethodDefinition(method).Name),
            .. type.GetProperties().Select(property => metadata.GetPropertyDefinition(property).Name),
            .. type.GetFields().Select(field => metadata.GetFieldDefinition(field).Name),
            .. type.GetEvents().Select(raised => metadata.GetEventDefinition(raised).Name),
        ];
    }
}
