using System.Text;

namespace Lab5.Grading.Submissions;

/// <summary>A file in a folder or in an archive, not yet read.</summary>
/// <param name="Path">Relative, with forward slashes.</param>
/// <param name="Open">Gives a stream that can seek. Only source and archives are sure to open.</param>
public sealed record SentFile(string Path, long Size, Func<Stream> Open)
{
    /// <summary>The longer endings come first.</summary>
    private static readonly string[] ArchiveEndings =
        [".tar.gz", ".tar.bz2", ".tar.xz", ".tgz", ".tar", ".gz", ".zip", ".7z", ".rar"];

    public string Name => Path[(Path.LastIndexOf('/') + 1)..];

    public static bool IsSource(string name) => name.EndsWith(".cs", StringComparison.OrdinalIgnoreCase);

    public static bool IsArchive(string name) => ArchiveEnding(name) is not null;

    /// <summary>What a system or an editor keeps for itself: .git, .vs, ._Fermat.cs, __MACOSX.</summary>
    public static bool IsHidden(string name) =>
        name.StartsWith('.') || name.Equals("__MACOSX", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether a file or folder of this name never holds a student's own source.</summary>
    public static bool IsJunk(string name) =>
        IsHidden(name) || name.ToUpperInvariant() is "BIN" or "OBJ" or "NODE_MODULES" or "TESTRESULTS";

    public static string WithoutEnding(string name) =>
        ArchiveEnding(name) is { } ending ? name[..^ending.Length] : System.IO.Path.GetFileNameWithoutExtension(name);

    /// <summary>One spelling on every system: macOS stores й as и and a breve.</summary>
    public static string Composed(string name) =>
        Ascii.IsValid(name) ? name : string.Concat(name.EnumerateRunes().Select(Normalizable)).Normalize();

    /// <summary>Normalizing throws on U+FFFE, which is no character.</summary>
    private static Rune Normalizable(Rune rune) => rune.Value == 0xFFFE ? Rune.ReplacementChar : rune;

    private static string? ArchiveEnding(string name) =>
        Array.Find(ArchiveEndings, ending => name.EndsWith(ending, StringComparison.OrdinalIgnoreCase));
}
