using Lab5.Grading.Files;

namespace Lab5.Grading.Submissions;

/// <summary>Finds the C# source in what a student sent.</summary>
public static class SubmissionReader
{
    /// <exception cref="InputException">The work cannot be read, or holds no source.</exception>
    public static Submission Read(string path)
    {
        string full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (!Directory.Exists(full))
        {
            throw new InputException($"There is no folder '{path}'.");
        }

        SourceFile[] files =
        [
            .. from file in Directory.EnumerateFiles(full, "*.cs", SearchOption.AllDirectories)
               let relative = Path.GetRelativePath(full, file).Replace('\\', '/')
               where !relative.Split('/').Any(part => part is "bin" or "obj")
               select new SourceFile(relative, SavedText.Read(file)),
        ];
        return new Submission(Path.GetFileName(full), [.. files.OrderBy(file => file.Path, StringComparer.Ordinal)]);
    }
}
