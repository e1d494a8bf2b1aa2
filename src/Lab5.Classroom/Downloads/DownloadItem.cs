using Lab5.Classroom.Results;
using Lab5.Grading;
using Lab5.Grading.Submissions;

namespace Lab5.Classroom.Downloads;

/// <summary>A file or folder of a class, on disk or in an archive. Nothing is read until it is asked for.</summary>
/// <param name="File">Null for a folder.</param>
/// <param name="Items">What a folder holds directly.</param>
/// <param name="Files">All that a folder holds, by paths from it.</param>
internal sealed record DownloadItem(
    string Name,
    SentFile? File,
    Func<IReadOnlyList<DownloadItem>> Items,
    Func<IEnumerable<SentFile>> Files,
    bool IsRepository = false)
{
    private const string Git = ".git";

    public bool IsFolder => File is null;

    /// <summary>Whether it can hold source.</summary>
    public bool IsWork => IsFolder || SentFile.IsSource(Name) || SentFile.IsArchive(Name);

    /// <param name="output">The folder for the results, which may lie in the class's own.</param>
    public static IReadOnlyList<DownloadItem> In(DirectoryInfo folder, string output) =>
    [
        .. from item in FolderFiles.Inside(folder, Allowance.ForClass())
           where !SentFile.IsHidden(item.Name)
           where item.FullName != output && !ClassFolder.IsOne(item.FullName)
           select OnDisk(item, output),
    ];

    public static IReadOnlyList<DownloadItem> In(Archive archive) => Among(archive.Files, archive.Folders);

    private static DownloadItem OnDisk(FileSystemInfo item, string output)
    {
        string name = SentFile.Composed(item.Name);
        if (FolderFiles.IsLink(item))
        {
            string refusal = $"'{name}' is a link, and links are not followed.";
            return new DownloadItem(name, null, () => [], () => throw new InputException(refusal));
        }

        if (item is not DirectoryInfo folder)
        {
            return Of(FolderFiles.One((FileInfo)item, name));
        }

        bool isRepository = Path.Exists(Path.Combine(folder.FullName, Git));
        return new DownloadItem(name, null, () => In(folder, output), () => FolderFiles.Below(folder), isRepository);
    }

    private static DownloadItem Of(SentFile file) => new(file.Path, file, () => [], () => [file]);

    private static IReadOnlyList<DownloadItem> Among(IEnumerable<SentFile> files, IEnumerable<string> folders)
    {
        ILookup<bool, SentFile> byIsNested = files.ToLookup(file => file.Path.Contains('/'));
        var filesIn = byIsNested[true].ToLookup(file => First(file.Path), file => file with { Path = Rest(file.Path) });
        var foldersIn = folders.Where(folder => folder.Length > 0).ToLookup(First, Rest);

        var folderNames = filesIn.Select(inner => inner.Key).Union(foldersIn.Select(inner => inner.Key));
        IEnumerable<SentFile> loose = byIsNested[false].Select(file => file with { Path = First(file.Path) });
        IEnumerable<DownloadItem> all = folderNames.Select(Folder).Concat(loose.Select(Of));
        return [.. all.Where(item => !SentFile.IsHidden(item.Name)).OrderBy(item => item.Name, StringComparer.Ordinal)];

        DownloadItem Folder(string name)
        {
            bool isRepository = filesIn[name].Any(file => file.Path.StartsWith(Git + "/", StringComparison.Ordinal));
            return new(name, null, () => Among(filesIn[name], foldersIn[name]), () => filesIn[name], isRepository);
        }

        static string First(string path) => SentFile.Composed(path.Split('/', 2)[0]);

        static string Rest(string path) => path.Split('/', 2) is [_, string rest] ? rest : "";
    }
}
