using Lab5.Grading;

namespace Lab5.Classroom.Results;

/// <summary>Removes and inspects the files that lab5 wrote, and says what to do when it cannot.</summary>
internal static class OwnFile
{
    /// <exception cref="InputException">The file cannot be removed.</exception>
    public static void Delete(string file)
    {
        if (File.Exists(file))
        {
            Remove(file, File.Delete);
        }
    }

    /// <exception cref="InputException">The folder cannot be removed.</exception>
    public static void DeleteFolder(string folder)
    {
        if (Directory.Exists(folder))
        {
            Remove(folder, path => Directory.Delete(path, recursive: true));
        }
    }

    /// <summary>Windows replaces no file that Excel has open. It is better to hear that before the grading.</summary>
    /// <exception cref="InputException">Another program holds the file.</exception>
    public static void RefuseIfOpen(string file)
    {
        try
        {
            if (File.Exists(file))
            {
                File.Open(file, FileMode.Open, FileAccess.Read, FileShare.None).Dispose();
            }
        }
        catch (IOException error)
        {
            throw new InputException($"'{file}' is open in another program. Close it, and run this again.", error);
        }
        catch (UnauthorizedAccessException error)
        {
            throw new InputException($"Cannot replace '{file}': {error.Message}", error);
        }
    }

    private static void Remove(string path, Action<string> remove)
    {
        try
        {
            remove(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"Cannot remove the outdated '{path}': {error.Message}", error);
        }
    }
}
