using Lab5.Grading.Files;

namespace Lab5.Grading.Submissions;

/// <summary>One search of one submission for source, through any archives in it, within the limits.</summary>
internal sealed class SourceSearch
{
    private const int OthersShown = 3;

    private readonly Allowance unpacked = Allowance.ForWork();
    private readonly Allowance source = Allowance.ForSource();
    private readonly SortedSet<string> others = new(StringComparer.Ordinal);

    /// <summary>The first few files that are neither source nor archives, to say what was sent instead.</summary>
    public IReadOnlyCollection<string> Others => others;

    public bool HasMoreOthers { get; private set; }

    public List<SourceFile> Inside(SentFile file) => Inside(file, "", 1);

    public List<SourceFile> Among(IEnumerable<SentFile> files) => Among(files, "", 0);

    /// <summary>
    /// A file in an archive is a backup when one of its name lies outside, unless that one is the
    /// unfinished one: then the work was packed and sent beside the kit's stubs.
    /// </summary>
    private static bool IsBackup(SourceFile packed, ILookup<string, SourceFile> outside) =>
        outside[Path.GetFileName(packed.Path)].Any(file => IsUnfinished(packed) || !IsUnfinished(file));

    private static bool IsUnfinished(SourceFile file) => file.Text.Contains(nameof(NotImplementedException), StringComparison.Ordinal);

    private static string TextOf(SentFile file)
    {
        using Stream stream = file.Open();
        byte[] bytes = new byte[file.Size];
        return SavedText.Decode(bytes.AsSpan(0, stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false)));
    }

    private List<SourceFile> Inside(SentFile file, string prefix, int nesting)
    {
        if (nesting > Allowance.MostNesting)
        {
            throw new InputException($"'{file.Path}' is nested too deep: the limit is {Allowance.MostNesting} archives, one inside another.");
        }

        if (file.Size is 0 or > Allowance.MostWorkBytes)
        {
            throw new InputException(file.Size == 0
                ? $"'{file.Path}' is empty, or is not an ordinary file."
                : $"'{file.Path}' is too large: the limit is {Allowance.MostWorkBytes >> 30} GB.");
        }

        using var archive = Archive.Open(file, unpacked);
        return Among(archive.Files, prefix, nesting);
    }

    private List<SourceFile> Among(IEnumerable<SentFile> files, string prefix, int nesting)
    {
        List<SentFile> sources = [], archives = [];
        foreach (SentFile sent in files.Where(file => !file.Path.Split('/').Any(SentFile.IsJunk)))
        {
            SentFile file = sent with { Path = SentFile.Composed(prefix + sent.Path) };
            if (SentFile.IsSource(file.Path) && file.Size > 0)
            {
                source.Take(file.Path, file.Size);
                sources.Add(file);
            }
            else if (SentFile.IsArchive(file.Path))
            {
                archives.Add(file);
            }
            else if (others.Add(file.Name) && others.Count > OthersShown)
            {
                HasMoreOthers = others.Remove(others.Max!);
            }
        }

        List<SourceFile> found = [.. sources.Select(file => new SourceFile(file.Path, TextOf(file)))];
        ILookup<string, SourceFile> outside = found.ToLookup(file => Path.GetFileName(file.Path), StringComparer.OrdinalIgnoreCase);
        foreach (SentFile archive in archives.OrderBy(file => file.Path, StringComparer.Ordinal))
        {
            try
            {
                found.AddRange(Inside(archive, archive.Path + "/", nesting + 1).Where(file => !IsBackup(file, outside)));
            }
            catch (InputException) when (sources.Count > 0)
            {
                // A broken backup or a locked handout beside the source must not cost the grade.
            }
        }

        return found;
    }
}
