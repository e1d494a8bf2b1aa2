using System.Reflection;
using Lab5.Grading.Files;

namespace Lab5.Kit;

/// <summary>The files of the checkout that are built into this assembly. The project file lists them.</summary>
internal static class Carried
{
    private static readonly Assembly Own = typeof(Carried).Assembly;

    /// <summary>A build on Windows leaves backslashes in the names.</summary>
    private static readonly Dictionary<string, string> Names =
        Own.GetManifestResourceNames().ToDictionary(name => name.Replace('\\', '/'));

    /// <summary>Each file below a folder, by its path from there.</summary>
    public static IEnumerable<(string Path, byte[] Bytes)> Below(string folder) =>
        from path in Names.Keys
        where path.StartsWith(folder + "/", StringComparison.Ordinal)
        select (path[(folder.Length + 1)..], Bytes(path));

    public static string Text(string path) => SavedText.Decode(Bytes(path));

    public static byte[] Bytes(string path)
    {
        using Stream stream = Own.GetManifestResourceStream(Names[path])!;
        byte[] bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
