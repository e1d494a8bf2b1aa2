using Lab5.Grading;
using Lab5.Grading.Files;

namespace Lab5.Authoring;

/// <summary>The file <c>survivors/FILE.toml</c> of a reference: which slips in FILE.cs are right, and why.</summary>
/// <param name="Reasons">By the survivor's name. Empty when there is no such file.</param>
internal sealed record SurvivorList(string FilePath, IReadOnlyDictionary<string, string> Reasons)
{
    public const int CurrentVersion = 1;

    private const string Folder = "survivors";

    /// <exception cref="InputException">The list cannot be read, or gives no reason for a survivor.</exception>
    public static SurvivorList Of(ReferenceFolder reference, string sourcePath)
    {
        string path = PathFor(reference, sourcePath);
        if (!File.Exists(path))
        {
            return new(path, new Dictionary<string, string>());
        }

        TomlValue root = TomlValue.Parse(SavedText.Read(path), path).AllowOnly("version", "right");
        if (root.Required("version").Whole != CurrentVersion)
        {
            throw root.Error($"only version {CurrentVersion} of this format is known.");
        }

        return new(path, root.Required("right").Members.ToDictionary(entry => entry.Key, ReasonIn));

        static string ReasonIn(TomlValue entry) => string.IsNullOrWhiteSpace(entry.Text)
            ? throw entry.Error("say why this survivor is a right solution.")
            : entry.Text;
    }

    /// <exception cref="InputException">A list belongs to no file of the reference, so nothing reads it.</exception>
    public static void RefuseStrays(ReferenceFolder reference)
    {
        string folder = Path.Combine(reference.Root, Folder);
        string[] lists = Directory.Exists(folder) ? Directory.GetFiles(folder, "*.toml") : [];
        IEnumerable<string> read = reference.Solution.Files.Select(file => PathFor(reference, file.Path));
        if (lists.Except(read).Order(StringComparer.Ordinal).FirstOrDefault() is { } stray)
        {
            throw new InputException($"'{stray}' is named after no file of the reference. Rename it or remove it.");
        }
    }

    /// <summary>A survivor's name as a key of TOML.</summary>
    public static string KeyFor(string name)
    {
        string escaped = name.Replace("\\", "\\\\", StringComparison.Ordinal);
        return name.Contains('\'', StringComparison.Ordinal)
            ? $"\"{escaped.Replace("\"", "\\\"", StringComparison.Ordinal)}\""
            : $"'{name}'";
    }

    private static string PathFor(ReferenceFolder reference, string sourcePath) =>
        Path.Combine(reference.Root, Folder, Path.GetFileNameWithoutExtension(sourcePath) + ".toml");
}
