using Lab5.Grading;
using Lab5.Grading.Files;
using Lab5.Grading.Tasks;

namespace Lab5.Authoring;

/// <summary>Points into the source of an instructor's task, for faults that no exception has a line for.</summary>
internal static class TaskSource
{
    /// <summary>The C# files at the top of a task's folder.</summary>
    public static IEnumerable<string> FilesIn(string folder) => Directory.EnumerateFiles(folder)
        .Where(file => Path.GetExtension(file).Equals(".cs", StringComparison.OrdinalIgnoreCase))
        .Where(file => !Path.GetFileName(file).StartsWith('.'))
        .Order(StringComparer.Ordinal);

    /// <summary>An error at the first line that holds the text. In a built-in task it has no place.</summary>
    public static InputException Error(LabTask task, string text, string message)
    {
        if (task.Package?.Folder is not { } folder)
        {
            return new InputException(message);
        }

        IEnumerable<string> places =
            from file in FilesIn(folder)
            from line in SavedText.Read(file).Split('\n').Index()
            where line.Item.Contains(text, StringComparison.Ordinal)
            where !line.Item.TrimStart().StartsWith("//", StringComparison.Ordinal)
            select $"{file}:{Value.Of(line.Index + 1)}";
        return new InputException($"{places.FirstOrDefault() ?? folder}: {message}");
    }

    public static InputException Error(LabTask task, Check check, string message) =>
        Error(task, $"\"{check.Id}\"", message);
}
