namespace Lab5.Grading.Submissions;

/// <summary>Finds the source in what a student sent: a folder, one file or an archive.</summary>
public static class SubmissionReader
{
    /// <summary>Reads work in C#.</summary>
    /// <exception cref="InputException">The work cannot be read, or holds no source.</exception>
    public static Submission Read(string path) => Read(path, CodeLanguages.CSharp);

    /// <summary>Reads one file of work in C#, which is an archive, whatever its ending, unless it is source.</summary>
    /// <exception cref="InputException">The work cannot be read, or holds no source.</exception>
    public static Submission Read(string name, SentFile file) => Read(name, file, CodeLanguages.CSharp);

    /// <inheritdoc cref="Read(string)"/>
    public static Submission Read(string name, IEnumerable<SentFile> files) => Read(name, files, CodeLanguages.CSharp);

    /// <summary>Reads the source in each accepted language. The grader decides which is the work.</summary>
    /// <exception cref="InputException">The work cannot be read, or holds no source.</exception>
    internal static Submission Read(string path, CodeLanguages accepted)
    {
        if (Directory.Exists(path))
        {
            var folder = new DirectoryInfo(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
            return Read(folder.Name, FolderFiles.Below(folder), accepted);
        }

        SentFile file = FolderFiles.Named(path);
        return Read(SentFile.WithoutEnding(file.Name), file, accepted);
    }

    /// <inheritdoc cref="Read(string, CodeLanguages)"/>
    internal static Submission Read(string name, SentFile file, CodeLanguages accepted)
    {
        bool isSource = SentFile.IsSource(file.Name) || PythonFiles.Has(file.Name);
        return Search(name, accepted, search => isSource ? search.Among([file]) : search.Inside(file));
    }

    /// <inheritdoc cref="Read(string, CodeLanguages)"/>
    internal static Submission Read(string name, IEnumerable<SentFile> files, CodeLanguages accepted)
    {
        IEnumerable<SentFile> sent = accepted == CodeLanguages.Both ? [.. files] : files;
        return Search(name, accepted, search => search.Among(sent));
    }

    private static Submission Search(string name, CodeLanguages accepted, Func<SourceSearch, List<SourceFile>> run)
    {
        var search = new SourceSearch(accepted == CodeLanguages.Both ? CodeLanguages.CSharp : accepted);
        List<SourceFile> found = accepted == CodeLanguages.Both ? InBoth(search, run) : run(search);
        SourceFile[] files =
        [
            .. found.GroupBy(file => file.Path)
                .SelectMany(Numbered)
                .OrderBy(file => file.Path, StringComparer.Ordinal)
                .SelectMany(file => PythonFiles.IsNotebook(file.Path) ? Notebook.CellsOf(file) : [file]),
        ];
        return files.Length > 0 ? new Submission(name, files) : throw NoSource(name, accepted, search);
    }

    /// <summary>An archive that one search cannot read is no fault if the other finds work beside it.</summary>
    private static List<SourceFile> InBoth(SourceSearch forCSharp, Func<SourceSearch, List<SourceFile>> run)
    {
        List<SourceFile> found = [];
        InputException? unread = null;
        foreach (SourceSearch search in new[] { forCSharp, new SourceSearch(CodeLanguages.Python) })
        {
            try
            {
                found.AddRange(run(search));
            }
            catch (InputException error) when (!search.SawSource)
            {
                unread ??= error;
            }
        }

        return unread is null || new SourceOutside(found).HoldsWork ? found : throw unread;
    }

    private static InputException NoSource(string name, CodeLanguages accepted, SourceSearch search)
    {
        const string NoCSharp = "no .cs file with text in it, outside bin and obj";
        const string NoPython = "no .py file or Python notebook with code in it";
        string lack = accepted switch
        {
            CodeLanguages.CSharp => $"C# source: {NoCSharp}",
            CodeLanguages.Python => $"Python source: {NoPython}",
            _ => $"source: {NoCSharp}, and {NoPython}",
        };
        string other = accepted == CodeLanguages.CSharp ? "Python" : "C#";
        string advice = search.SawOtherLanguage && accepted != CodeLanguages.Both
            ? $" Work in {other} counts only with --code csharp,python, or with accept under the rubric's [code]."
            : "";
        return new InputException($"'{name}' has no {lack}.{WhatItHolds(search)}{advice}");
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
