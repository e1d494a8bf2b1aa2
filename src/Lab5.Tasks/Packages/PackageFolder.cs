using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using Lab5.Grading.Files;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Packages;

/// <summary>A compiled task as files in a folder, with an index that names them.</summary>
internal static partial class PackageFolder
{
    private const string IndexFile = "lab5-task.json";
    private const int CurrentVersion = 1;

    private static readonly Shapes Shape = new(VersionedJson.Layout());

    public static bool IsAt(string folder) => File.Exists(Path.Combine(folder, IndexFile));

    /// <summary>The index comes last, so a folder that has it has the rest too.</summary>
    public static IEnumerable<(string Name, byte[] Bytes)> FilesOf(TaskPackage package)
    {
        string[] names = [.. package.Files.Keys.Order(StringComparer.Ordinal)];
        var index = new Index(CurrentVersion, package.Id, package.Hash, names);
        byte[] json = Encoding.UTF8.GetBytes(JsonSerializer.Serialize(index, Shape.Index) + "\n");
        return [.. names.Select(name => (name, package.Files[name])), (IndexFile, json)];
    }

    /// <exception cref="InputException">A file is missing or damaged.</exception>
    public static TaskPackage Read(string folder)
    {
        string file = Path.Combine(folder, IndexFile);
        Index index = VersionedJson.Read(SavedText.Read(file), file, "a compiled task", CurrentVersion, Shape.Index);
        var files = index.Files.ToDictionary(name => name, name => SavedText.ReadBytes(Path.Combine(folder, name)));
        return new TaskPackage(index.Id, index.Hash, files, Folder: null);
    }

    private sealed record Index(int SchemaVersion, string Id, string Hash, IReadOnlyList<string> Files);

    [JsonSerializable(typeof(Index))]
    private sealed partial class Shapes : JsonSerializerContext;
}
