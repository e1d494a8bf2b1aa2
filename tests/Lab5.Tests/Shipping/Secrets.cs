using System.Buffers;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text;
using Lab5.Authoring;
using Lab5.Course;

namespace Lab5.Tests.Shipping;

/// <summary>Looks for what students must not get: the reference, a mistake, a variant or a private exam.</summary>
internal static class Secrets
{
    /// <summary>A shorter line may be anybody's.</summary>
    private const int ShortestLine = 24;

    /// <summary>A mere signature is in the stubs and the sheets as well.</summary>
    private static readonly SearchValues<string> Lines = SearchValues.Create(
        [
            Installed.Seed,
            .. from line in Sources().SelectMany(text => text.Split('\n')).Select(line => line.Trim()).Distinct()
               where line.Length >= ShortestLine && IsStatement(line)
               where line.Split(' ')[0] is not ("using" or "namespace" or "//" or "///")
               select AsText(Encoding.UTF8.GetBytes(line)),
        ],
        StringComparison.Ordinal);

    private static readonly string[] TaskInterfaces =
    [
        .. from type in typeof(Verdict).Assembly.GetExportedTypes()
           where type.IsInterface && type != typeof(IRandomSource)
           select type.Name,
    ];

    /// <summary>The first secret line in the file, and every compiled class that answers a task.</summary>
    public static IEnumerable<string> In(byte[] file)
    {
        var text = AsText(file);
        var at = text.AsSpan().IndexOfAny(Lines);
        string[] lines = at < 0 ? [] : [text.Substring(at, ShortestLine)];
        return text.StartsWith("MZ", StringComparison.Ordinal) ? [.. lines, .. Solvers(file)] : lines;
    }

    /// <summary>Without its zero bytes, UTF-16 is found too: that is how an assembly keeps its strings.</summary>
    private static string AsText(byte[] bytes) =>
        Encoding.Latin1.GetString(bytes).Replace("\0", "", StringComparison.Ordinal);

    private static bool IsStatement(string line) => line.EndsWith(';') || line.Split(" (")[0] is "if" or "while";

    private static IEnumerable<string> Sources()
    {
        var reference = ReferenceFolder.Open(Checkout.At("reference"), Lab.Syllabus);
        return reference.Mistakes.SelectMany(mistake => mistake.Specimens).Select(specimen => specimen.Submission)
            .Concat(reference.Variants).Append(reference.Solution)
            .SelectMany(submission => submission.Files).Select(file => file.Text).Distinct();
    }

    private static string[] Solvers(byte[] assembly)
    {
        using var image = new PEReader(new MemoryStream(assembly));
        if (!image.HasMetadata)
        {
            return [];
        }

        var metadata = image.GetMetadataReader();
        return
        [
            .. from type in metadata.TypeDefinitions.Select(metadata.GetTypeDefinition)
               let listed = type.GetInterfaceImplementations().Select(metadata.GetInterfaceImplementation)
               where listed.Any(one => IsTask(one.Interface))
               where !type.Attributes.HasFlag(System.Reflection.TypeAttributes.Interface)
               select $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}",
        ];

        bool IsTask(EntityHandle face) => TaskInterfaces.Contains(face.Kind switch
        {
            HandleKind.TypeReference => metadata.GetString(metadata.GetTypeReference((TypeReferenceHandle)face).Name),
            HandleKind.TypeDefinition =>
                metadata.GetString(metadata.GetTypeDefinition((TypeDefinitionHandle)face).Name),
            _ => "",
        });
    }
}
