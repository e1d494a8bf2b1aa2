namespace Lab5.Classroom.Text;

/// <summary>The paragraphs that a run prints at its end. Each starts with an empty line.</summary>
internal static class Listing
{
    /// <summary>A heading with its items under it, or nothing when there are none.</summary>
    public static IEnumerable<string> Of<T>(string heading, IEnumerable<T> items)
    {
        string[] listed = [.. items.Select(item => $"  {item}")];
        return listed.Length > 0 ? ["", heading, .. listed] : [];
    }

    public static IEnumerable<string> NoteIf(bool applies, string note) => applies ? ["", note] : [];
}
