using Lab5.Grading;
using Lab5.Grading.Files;
using Lab5.Grading.Tasks;

namespace Lab5.Kit;

/// <summary>The folder <c>assignments</c> in one language, sorted by task. What has no translation stays English.</summary>
internal sealed class Handout
{
    private readonly Dictionary<string, byte[]> files = [];

    public Handout(string language)
    {
        foreach ((string path, byte[] bytes) in Carried.Below("assignments").Concat(Carried.Below($"translations/{language}")))
        {
            files[path.StartsWith("further/", StringComparison.Ordinal) ? $"Solution/{Path.GetFileName(path)}" : path] = bytes;
        }
    }

    public static string SheetOf(LabTask task) => $"sheets/{task.Id}.md";

    /// <summary>What every kit has. Source in <c>Solution</c> that is no task's stub is somebody's own work.</summary>
    public IEnumerable<(string Path, byte[] Bytes)> Common(Syllabus syllabus) =>
        from file in files
        where !syllabus.Tasks.Any(task => Belongs(file.Key, task))
        where !(file.Key.StartsWith("Solution/", StringComparison.Ordinal) && file.Key.EndsWith(".cs", StringComparison.Ordinal))
        select (file.Key, file.Value);

    /// <summary>The task's stub, sheet and snapshots.</summary>
    /// <exception cref="InputException">The tool was built from a checkout in which the task is solved.</exception>
    public IEnumerable<(string Path, byte[] Bytes)> Of(LabTask task) =>
        files.TryGetValue(StubOf(task), out byte[]? stub) && SavedText.Decode(stub).Contains(nameof(NotImplementedException), StringComparison.Ordinal)
            ? files.Where(file => Belongs(file.Key, task)).Select(file => (file.Key, file.Value))
            : throw new InputException($"This lab5 was built with {task.FileName} solved or missing in assignments. Restore the stub and build again.");

    private static string StubOf(LabTask task) => $"Solution/{task.FileName}";

    private static bool Belongs(string path, LabTask task) =>
        path == StubOf(task) || path == SheetOf(task) || path.StartsWith($"Checks/Snapshots/{task.Id}.", StringComparison.Ordinal);
}
