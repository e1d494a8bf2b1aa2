namespace Lab5.Grading.Submissions;

/// <summary>Finds the C# source in what a student sent: a folder, one file or an archive.</summary>
public static class SubmissionReader
{
    /// <exception cref="InputException">The work cannot be read, or holds no source.</exception>
    public static Submission Read(string path)
    {
        if (Directory.Exists(path))
        {
            var folder = new DirectoryInfo(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
            return Read(folder.Name, FolderFiles.Below(folder));
        }

        SentFile file = FolderFiles.Named(path);
        return Read(SentFile.WithoutEnding(file.Name), file);
    }

    /// <summary>Reads one file, which is an archive, whatever its ending, unless it is source.</summary>
    /// <exception cref="InputException">The work cannot be read, or holds no source.</exception>
    public static Submission Read(string name, SentFile file)
    {
        var search = new SourceSearch();
        return Found(name, search, SentFile.IsSource(file.Name) ? search.Among([file]) : search.Inside(file));
    }

    /// <exception cref="InputException">The work cannot be read, or holds no source.</exception>
    public static Submission Read(string name, IEnumerable<SentFile> files)
    {
        var search = new SourceSearch();
        return Found(name, search, search.Among(files));
    }

    private static Submission Found(string name, SourceSearch search, List<SourceFile> files)
    {
        if (files.Count == 0)
        {
            const string Sought = "no .cs file with text in it, outside bin and obj";
            throw new InputException($"'{name}' has no C# source: {Sought}.{WhatItHolds(search)}");
        }

        IEnumerable<SourceFile> distinct = files.GroupBy(file => file.Path).SelectMany(Numbered);
        return new Submission(name, [.. distinct.OrderBy(file => file.Path, StringComparer.Ordinal)]);
    }

    private static string WhatItHolds(SourceSearch search)
    {
        string others = string.Join(", ", search.Others.Select(other => $"'{other}'"));
        return others.Length == 0 ? "" : $" It holds {others}{(search.HasMoreOthers ? " and more" : "")}.";
    }

    /// <summary>An archive can hold one path twice. Both are kept, so that the report can name them.</summary>
    private static IEnumerable<SourceFile> Numbered(IEnumerable<SourceFile> samePath) =>
        samePath.Distinct().Select((file, index) => index == 0 ? file : AsCopy(file, index));

    private static SourceFile AsCopy(SourceFile file, int number) =>
        file with { Path = file.Path.Insert(file.Path.LastIndexOf('.'), $" (copy {number})") };
}
