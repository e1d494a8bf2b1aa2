using Lab5.Grading.Files;

namespace Lab5.Mutation;

/// <summary>The mutants of one file that are right solutions, each with the reason.</summary>
internal static class RightSurvivors
{
    private const int CurrentVersion = 1;

    /// <returns>The reason for each mutant's name; empty when there is no such file.</returns>
    public static IReadOnlyDictionary<string, string> Read(string path)
    {
        if (!File.Exists(path))
        {
            return new Dictionary<string, string>();
        }

        TomlValue root = TomlValue.Parse(SavedText.Read(path), path).AllowOnly("version", "right");
        if (root.Required("version").Whole != CurrentVersion)
        {
            throw root.Error($"only version {CurrentVersion} of this format is known.");
        }

        return root.Required("right").Members.ToDictionary(
            entry => entry.Key,
            entry => string.IsNullOrWhiteSpace(entry.Text) ? throw entry.Error("say why this mutant is a right solution.") : entry.Text);
    }
}
