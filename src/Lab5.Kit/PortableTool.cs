using System.Text;
using System.Text.Json.Nodes;
using Lab5.Grading;

namespace Lab5.Kit;

/// <summary>
/// A copy of the running tool that starts on any system. It is drawn from the tool's own list of assemblies, so
/// nothing else in its folder comes along: no symbols, no machine code for one system, and no exam that was left there.
/// </summary>
internal static class PortableTool
{
    public const string Folder = "tool";

    private const string List = "lab5.deps.json";

    /// <summary>What that list leaves out.</summary>
    private static readonly string[] Unlisted =
    [
        "lab5.runtimeconfig.json", "Lab5.Compiler.runtimeconfig.json", "Lab5.Worker.deps.json", "Lab5.Worker.runtimeconfig.json", "THIRD-PARTY.md",

        // The tooltips of the interfaces.
        "Lab5.Contracts.xml",
    ];

    public static IEnumerable<(string Path, byte[] Bytes)> Files()
    {
        JsonNode list = JsonNode.Parse(File.ReadAllBytes(At(List)))!;
        JsonObject[] libraries = [.. list["targets"]![(string)list["runtimeTarget"]!["name"]!]!.AsObject().Select(library => library.Value!.AsObject())];
        Array.ForEach(libraries, library => library.Remove("runtimeTargets"));

        // Roslyn is for a machine that has the runtime and no SDK.
        IEnumerable<string> paths = [.. libraries.SelectMany(Assemblies), .. Unlisted, .. Below("roslyn", "*.dll"), .. Below("words", "*.toml")];
        return paths.Select(path => ($"{Folder}/{path}", File.ReadAllBytes(At(path))))
            .Append(($"{Folder}/{List}", Encoding.UTF8.GetBytes(list.ToJsonString())))
            .Append(($"{Folder}/LICENSE", Carried.Bytes("LICENSE")));
    }

    private static IEnumerable<string> Assemblies(JsonObject library) =>
        from kind in library
        where kind.Key is "runtime" or "resources"
        from file in kind.Value!.AsObject()
        select (file.Value!["locale"] is { } locale ? $"{locale}/" : "") + Path.GetFileName(file.Key);

    private static IEnumerable<string> Below(string folder, string pattern) =>
        Directory.EnumerateFiles(At(folder), pattern, SearchOption.AllDirectories).Select(file => Path.GetRelativePath(Installation.Folder, file).Replace('\\', '/'));

    private static string At(string path) => Path.Combine(Installation.Folder, path);
}
