using Lab5.Grading.Files;

namespace Lab5.Grading.Submissions;

/// <summary>One search of one submission for source, through any archives in it, within the limits.</summary>
/// <param name="language">One language alone.</param>
internal sealed class SourceSearch(CodeLanguages language)
{
    private const int OthersShown = 3;

    /// <summary>Files that may hold the work although they have no ending of an archive that is read.</summary>
    private static readonly string[] OtherArchiveEndings =
        [".zipx", ".z01", ".001", ".zst", ".xz", ".bz2", ".txz", ".tbz2", ".cab", ".arj", ".lzh"];

    private readonly Allowance unpacked = Allowance.ForWork();
    private readonly Allowance source =
        language == CodeLanguages.Python ? Allowance.ForPython() : Allowance.ForSource();

    private readonly SortedSet<string> others = new(StringComparer.Ordinal);

    /// <summary>The first few files that are neither source nor archives, to say what was sent instead.</summary>
    public IReadOnlyCollection<string> Others => others;

    public bool HasMoreOthers { get; private set; }

    public bool SawSource { get; private set; }

    public bool SawOtherLanguage { get; private set; }

    public List<SourceFile> Inside(SentFile file) => Inside(file, "", 1);

    public List<SourceFile> Among(IEnumerable<SentFile> files) => Among(files, "", 0);

    private static CodeLanguages? LanguageOf(SentFile file) => file switch
    {
        { Size: 0 } => null,
        _ when SentFile.IsSource(file.Path) => CodeLanguages.CSharp,
        _ when PythonText.IsOwnSource(file.Path) => CodeLanguages.Python,
        _ => null,
    };

    private static bool IsOtherArchive(SentFile file) =>
        OtherArchiveEndings.Any(ending => file.Path.EndsWith(ending, StringComparison.OrdinalIgnoreCase));

    private static string TextOf(SentFile file)
    {
        using Stream stream = file.Open();
        byte[] bytes = new byte[file.Size];
        int length = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        ReadOnlySpan<byte> read = bytes.AsSpan(0, length);
        return PythonFiles.Has(file.Path) ? PythonText.Decode(read) : SavedText.Decode(read);
    }

    private static void RefuseIfPastLimit(SentFile archive, int nesting)
    {
        string? cause = (nesting, archive.Size) switch
        {
            ( > Allowance.MostNesting, _) =>
                $"is nested too deep: the limit is {Allowance.MostNesting} archives, one inside another.",
            (_, 0) => "is empty, or is not an ordinary file.",
            (_, > Allowance.MostWorkBytes) => $"is too large: the limit is {Allowance.MostWorkBytes >> 30} GB.",
            _ => null,
        };
        if (cause is not null)
        {
            throw new InputException($"'{archive.Path}' {cause}");
        }
    }

    private List<SourceFile> Inside(SentFile file, string prefix, int nesting)
    {
        RefuseIfPastLimit(file, nesting);
        using var archive = Archive.Open(file, unpacked);
        return Among(archive.Files, prefix, nesting);
    }

    private List<SourceFile> Among(IEnumerable<SentFile> files, string prefix, int nesting)
    {
        List<SentFile> sources = [], archives = [];
        foreach (SentFile sent in files.Where(file => !file.Path.Split('/').Any(SentFile.IsJunk)))
        {
            SentFile file = sent with { Path = SentFile.Composed(prefix + sent.Path) };
            CodeLanguages? written = LanguageOf(file);
            SawSource |= written == language;
            SawOtherLanguage |= written is not null && written != language;
            if (written == language)
            {
                source.Take(file.Path, file.Size);
                sources.Add(file);
            }
            else if (SentFile.IsArchive(file.Path) || IsOtherArchive(file))
            {
                archives.Add(file);
            }
            else if (others.Add(file.Name) && others.Count > OthersShown)
            {
                HasMoreOthers = others.Remove(others.Max!);
            }
        }

        List<SourceFile> found = [.. sources.Select(file => new SourceFile(file.Path, TextOf(file)))];
        return archives.Count == 0 ? found : [.. found, .. Packed(archives, new SourceOutside(found), nesting + 1)];
    }

    private List<SourceFile> Packed(List<SentFile> archives, SourceOutside outside, int nesting)
    {
        List<SourceFile> found = [];
        foreach (SentFile archive in archives.OrderBy(file => file.Path, StringComparer.Ordinal))
        {
            try
            {
                found.AddRange(Inside(archive, archive.Path + "/", nesting).Where(file => !outside.Replaces(file)));
            }
            catch (InputException) when (outside.HoldsWork)
            {
                // A broken backup or a locked handout beside the work must not cost the grade.
            }
        }

        return found;
    }
}
