using System.Globalization;

namespace Lab5.Grading.Submissions;

/// <summary>Counts files and their sizes, and refuses the first one past a limit before it is unpacked.</summary>
public sealed class Allowance
{
    /// <summary>How many archives may lie one inside another.</summary>
    public const int MostNesting = 4;

    internal const long MostWorkBytes = 1L << 30;

    private readonly string kind;
    private readonly int mostFiles;
    private readonly long mostBytes;
    private int files;
    private long bytes;

    private Allowance(string kind, int mostFiles, long mostBytes) =>
        (this.kind, this.mostFiles, this.mostBytes) = (kind, mostFiles, mostBytes);

    /// <summary>For the archive of a whole class. Each submission in it has its own allowance too.</summary>
    public static Allowance ForClass() => new("files", 300_000, 64L << 30);

    public static Allowance ForWork() => new("files", 50_000, MostWorkBytes);

    internal static Allowance ForSource() => new("C# files", 2_000, 8L << 20);

    /// <summary>A notebook holds its pictures too.</summary>
    internal static Allowance ForPython() => new("Python files", 2_000, 64L << 20);

    /// <exception cref="InputException">A limit is passed.</exception>
    internal void Take(string path, long size)
    {
        if (++files > mostFiles)
        {
            string most = mostFiles.ToString("N0", CultureInfo.InvariantCulture);
            throw new InputException($"There are too many {kind}: the limit is {most}.");
        }

        if (size < 0 || size > mostBytes - bytes)
        {
            string limit = mostBytes < 1 << 30 ? $"{mostBytes >> 20} MB" : $"{mostBytes >> 30} GB";
            throw new InputException($"The {kind} are too large: '{path}' takes them past the limit of {limit}.");
        }

        bytes += size;
    }
}
