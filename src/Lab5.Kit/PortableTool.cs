using System.Text;
using System.Text.Json.Nodes;
using Lab5.Grading;
using Lab5.Grading.Packages;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Submissions;
using Lab5.Grading.Tasks;

namespace Lab5.Kit;

/// <summary>
/// A copy of the running tool that starts on any system. It is drawn from the tool's own list of assemblies, so
/// nothing else in its folder comes along: no symbols, no machine code for one system, no exam that was left there.
/// </summary>
internal static class PortableTool
{
    public const string Folder = "tool";

    public const string List = "lab5.deps.json";

    /// <summary>What that list leaves out.</summary>
    private static readonly string[] Unlisted =
    [
        "lab5.runtimeconfig.json",
        "Lab5.Compiler.runtimeconfig.json",
        "Lab5.Worker.deps.json",
        "Lab5.Worker.runtimeconfig.json",
        "THIRD-PARTY.md",

        // The comments of the interfaces, for tooltips and stubs.
        "Lab5.Contracts.xml",
    ];

    /// <summary>Where an instructor's own task lies in a kit or a bundle.</summary>
    public static string FolderOf(TaskPackage package) => $"{Folder}/tasks/{package.Id}";

    /// <summary>The tool, and the compiled form of each of the rubric's own tasks.</summary>
    public static IEnumerable<(string Path, byte[] Bytes)> Files(Rubric rubric) =>
    [
        .. ToolFiles().Select(file => ($"{Folder}/{file.Path}", file.Bytes)),
        .. from package in rubric.Tasks.Select(counted => counted.Task.Package).OfType<TaskPackage>()
           from file in PackageFolder.FilesOf(package)
           select ($"{FolderOf(package)}/{file.Name}", file.Bytes),
    ];

    /// <summary>The messages and the worker for Python, which are the same in every build of one source.</summary>
    public static IEnumerable<(string Path, byte[] Bytes)> Texts()
    {
        string[] paths =
        [
            .. Below("words", "*.toml"),
            .. Below(PythonFiles.WorkerFolder, "*.py"),
            .. Below(PythonFiles.WorkerFolder, "allow-list.txt"),
        ];
        return paths.Select(path => (path, File.ReadAllBytes(At(path))));
    }

    private static IEnumerable<(string Path, byte[] Bytes)> ToolFiles()
    {
        JsonNode list = JsonNode.Parse(File.ReadAllBytes(At(List)))!;
        string target = (string)list["runtimeTarget"]!["name"]!;
        JsonObject[] libraries = [.. list["targets"]![target]!.AsObject().Select(library => library.Value!.AsObject())];
        Array.ForEach(libraries, library => library.Remove("runtimeTargets"));

        string[] paths =
        [
            .. libraries.SelectMany(Assemblies),
            .. Unlisted,
            .. Below("licences", "*"),

            // Roslyn is for a machine that has the runtime and no SDK.
            .. Below("roslyn", "*.dll"),
        ];
        return
        [
            .. paths.Select(path => (path, File.ReadAllBytes(At(path)))),
            .. Texts(),
            (List, Encoding.UTF8.GetBytes(list.ToJsonString())),
            ("LICENSE", Carried.Bytes("LICENSE")),
        ];
    }

    private static IEnumerable<string> Assemblies(JsonObject library) =>
        from kind in library
        where kind.Key is "runtime" or "resources"
        from file in kind.Value!.AsObject()
        select (file.Value!["locale"] is { } locale ? $"{locale}/" : "") + Path.GetFileName(file.Key);

    private static IEnumerable<string> Below(string folder, string pattern) =>
        from file in Directory.EnumerateFiles(At(folder), pattern, SearchOption.AllDirectories)
        select Path.GetRelativePath(Installation.Folder, file).Replace('\\', '/');

    private static string At(string path) => Path.Combine(Installation.Folder, path);
}
