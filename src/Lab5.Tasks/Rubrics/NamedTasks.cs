using Lab5.Grading.Files;
using Lab5.Grading.Packages;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Rubrics;

/// <summary>Finds the tasks that a rubric's table <c>[tasks]</c> names.</summary>
internal static class NamedTasks
{
    /// <summary>The built-in ones in the course's order, and then the instructor's own in the rubric's.</summary>
    /// <exception cref="InputException">A task is unknown, or its folder is wrong.</exception>
    public static List<LabTask> In(TomlValue tasks, string rubricFile, Syllabus syllabus)
    {
        TomlValue[] withFolder = [.. tasks.Members.Where(table => table.IsTable && table["folder"] is not null)];
        TomlValue[] builtIn = [.. tasks.Members.Except(withFolder)];
        if (builtIn.FirstOrDefault(table => syllabus.Find(table.Key) is null) is { } unknown)
        {
            throw unknown.Error($"{syllabus.NoSuchTask(unknown.Key)} A task of your own needs: folder = \"PATH\"");
        }

        List<LabTask> named = [.. syllabus.Tasks.Intersect(builtIn.Select(table => syllabus.Find(table.Key)!))];
        foreach (TomlValue table in withFolder)
        {
            LabTask own = Open(table, rubricFile, syllabus);
            if (named.Find(other => Clash(own, other)) is { } other)
            {
                throw table.Error($"'{own.Id}' and '{other.Id}' have the same interface or file name. Rename one.");
            }

            named.Add(own);
        }

        return named;
    }

    private static bool Clash(LabTask one, LabTask other) =>
        one.FileName.Equals(other.FileName, StringComparison.OrdinalIgnoreCase)
        || (one.Contract != other.Contract && one.Contract.FullName == other.Contract.FullName);

    private static LabTask Open(TomlValue table, string rubricFile, Syllabus syllabus)
    {
        TomlValue given = table["folder"]!;
        string rubricFolder = Path.GetDirectoryName(rubricFile) ?? "";
        string path = given.Text.Replace('\\', '/');
        string folder = path == "." && rubricFolder.Length > 0 ? rubricFolder : Path.Combine(rubricFolder, path);
        string id = table.Key.ToLowerInvariant();
        LabTask task = syllabus.OpenFolder?.Invoke(id, folder)
            ?? (Directory.Exists(folder)
                ? PackageLoader.Open(folder)
                : throw given.Error($"there is no folder '{folder}'. The path is relative to the rubric."));
        return task.Id == id ? task : throw table.Error($"the task in '{folder}' has the id '{task.Id}', not '{id}'.");
    }
}
