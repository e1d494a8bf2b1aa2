namespace Lab5.Grading.Submissions;

/// <summary>The source beside an archive: the work, or else the kit's stubs while the work is packed.</summary>
internal sealed class SourceOutside(IReadOnlyList<SourceFile> files)
{
    private readonly ILookup<string, SourceFile> byName =
        files.ToLookup(file => Path.GetFileName(file.Path), StringComparer.OrdinalIgnoreCase);

    public bool HoldsWork { get; } = files.Any(file => !IsKitsCheck(file) && StubText.HoldsWork(file));

    /// <summary>Whether a file from the archive is only a backup of one outside.</summary>
    public bool Replaces(SourceFile packed) =>
        byName[Path.GetFileName(packed.Path)].Any(outside => Replaces(outside, packed));

    private static bool IsKitsCheck(SourceFile file) =>
        file.Text.Contains("namespace Lab5.Checks;", StringComparison.Ordinal)
        || Path.GetFileName(file.Path) == PythonFiles.KitsTests;

    private bool Replaces(SourceFile outside, SourceFile packed)
    {
        if (outside.Text == packed.Text || StubText.IsUntouched(packed))
        {
            return true;
        }

        // Half-done work outside and finished work inside are both kept, since either may be the one that is meant.
        bool packedIsFurther = StubText.IsUnfinished(outside) && !StubText.IsUnfinished(packed);
        return HoldsWork && !StubText.IsUntouched(outside) && !packedIsFurther;
    }
}
