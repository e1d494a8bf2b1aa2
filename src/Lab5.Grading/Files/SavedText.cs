namespace Lab5.Grading.Files;

/// <summary>Reads text as people save it.</summary>
public static class SavedText
{
    /// <summary>The file's text with <c>\n</c> line ends.</summary>
    /// <exception cref="InputException">The file cannot be read.</exception>
    public static string Read(string path)
    {
        try
        {
            return File.ReadAllText(path).ReplaceLineEndings("\n");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"Cannot read '{path}': {error.Message}", error);
        }
    }
}
