using Lab5.Grading;
using Lab5.Grading.Submissions;

namespace Lab5.Classroom.Downloads;

/// <summary>A file or a folder of a class, on disk or in an archive. Nothing in it is read until it is asked for.</summary>
/// <param name="File">Null for a folder.</param>
/// <param name="Items">What a folder holds directly.</param>
/// <param name="Files">All that a folder holds, by paths from it.</param>
internal sealed record DownloadItem(string Name, SentFile? File, Func<IReadOnlyList<DownloadItem>> Items, Func<IEnumerable<SentFile>> Files)
{
    public bool IsFolder => File is null;

    /// <summary>Whether it can hold source.</summary>
    public bool IsWork => IsFolder || SentFile.IsSource(Name) || SentFile.IsArchive(Name);

    /// <param name="output">The folder for the results, which may lie in the class's own.</param>
    public static IReadOnlyList<DownloadItem> In(DirectoryInfo folder, string output) =>
    [
        .. from item in FolderFiles.Inside(folder, Allowance.ForClass())
           where !SentFile.IsHidden(item.Name) && item.FullName != output && !Results.ClassFolder.IsOne(item.FullName)
           let name = SentFile.Composed(item.Name)
           select item switch
           {
               _ when FolderFiles.IsLink(item) => new(name, null, () => [], () => throw new InputException($"'{name}' is a link, and links are not followed.")),
               DirectoryInfo inner => new(name, null, () => In(inner, output), () => FolderFiles.Below(inner)),
               _ => Of(FolderFiles.One((FileInfo)item, name)),
           },
    ];

    public static IReadOnlyList<DownloadItem> In(Archive archive) => Among(archive.Files, archive.Folders);

    private static DownloadItem Of(SentFile file) => new(file.Path, file, () => [], () => [file]);

    private static IReadOnlyList<DownloadItem> Among(IEnumerable<SentFile> files, IEnumerable<string> folders)
    {
        ILookup<string, SentFile> filesIn = files.Where(file => file.Path.Contains('/')).ToLookup(file => First(file.Path), file => file with { Path = Rest(file.Path) });
        ILookup<string, string> foldersIn = folders.Where(folder => folder.Length > 0).ToLookup(First, Rest);
        return
        [
            .. filesIn.Select(group => group.Key).Union(foldersIn.Select(group => group.Key))
                .Select(name => new DownloadItem(name, null, () => Among(filesIn[name], foldersIn[name]), () => filesIn[name]))
                .Concat(files.Where(file => !file.Path.Contains('/')).Select(file => Of(file with { Path = SentFile.Composed(file.Path) })))
                .Where(item => !SentFile.IsHidden(item.Name))
                .OrderBy(item => item.Name, StringComparer.Ordinal),
        ];

        static string First(string path) => SentFile.Composed(path.Split('/', 2)[0]);

        static string Rest(string path) => path.Split('/', 2) is [_, string rest] ? rest : "";
    }
}
