using System.Text;
using System.Text.Unicode;
using Lab5.Grading.Files;

namespace Lab5.Grading.Submissions;

/// <summary>The names inside an archive.</summary>
internal static class EntryName
{
    private const int Longest = 4096;

    /// <summary>
    /// Decodes a name whose encoding is not stated. Each part is decoded alone, so that a folder
    /// has one name whatever files lie in it.
    /// </summary>
    public static string Decode(ReadOnlySpan<byte> name)
    {
        var parts = new List<string>();
        foreach (Range range in name.SplitAny("/\\"u8))
        {
            ReadOnlySpan<byte> part = name[range];
            parts.Add((Utf8.IsValid(part) ? Encoding.UTF8 : CodePages.OfFileName(part)).GetString(part));
        }

        return string.Join('/', parts);
    }

    /// <summary>A relative path with forward slashes, without any root, drive or <c>..</c>.</summary>
    public static string Clean(string name) => name.Length > Longest
        ? throw new InputException($"A name in an archive is longer than the limit of {Longest} characters.")
        : string.Join('/', name.Split('/', '\\').Where(part => part is not ("" or "." or ".." or [_, ':'])));
}
