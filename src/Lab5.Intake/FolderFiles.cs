namespace Lab5.Grading.Submissions;

/// <summary>Lists what lies on disk, without following links.</summary>
public static class FolderFiles
{
    /// <summary>Every file below a folder, leaving out junk. A folder is read when the listing gets there.</summary>
    /// <exception cref="InputException">A folder cannot be read, or there are too many files.</exception>
    public static IEnumerable<SentFile> Below(DirectoryInfo root)
    {
        var allowance = Allowance.ForWork();
        var folders = new Queue<(DirectoryInfo Folder, string Prefix)>([(root, "")]);
        while (folders.TryDequeue(out (DirectoryInfo Folder, string Prefix) next))
        {
            foreach (FileSystemInfo item in Inside(next.Folder, allowance))
            {
                if (SentFile.IsJunk(item.Name) || IsLink(item))
                {
                    continue;
                }

                if (item is DirectoryInfo folder)
                {
                    folders.Enqueue((folder, $"{next.Prefix}{item.Name}/"));
                }
                else
                {
                    yield return One((FileInfo)item, next.Prefix + item.Name);
                }
            }
        }
    }

    /// <summary>What one folder holds, in the same order on every system.</summary>
    /// <exception cref="InputException">The folder cannot be read, or there are too many files.</exception>
    public static IReadOnlyList<FileSystemInfo> Inside(DirectoryInfo folder, Allowance allowance) =>
        Reading(folder.Name, () => SortedItems(folder, allowance));

    /// <summary>A pipe or a device has the size 0, and no file of that size is ever opened.</summary>
    public static SentFile One(FileInfo file, string path) => new(
        path,
        file.Exists ? file.Length : 1,
        () => Reading(path, () => file.Open(FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete)));

    /// <summary>A file that the user named, who may name a link.</summary>
    /// <exception cref="InputException">There is no such file, or it holds nothing.</exception>
    public static SentFile Named(string path)
    {
        FileInfo? file = File.Exists(path) ? Reading(path, () => TargetOf(path)) : null;
        return file switch
        {
            not { Exists: true } => throw new InputException($"There is no file or folder '{path}'."),
            { Length: 0 } => throw new InputException($"'{path}' is empty, or is not an ordinary file."),
            _ => One(file, Path.GetFileName(path)),
        };
    }

    /// <summary>On Windows a file in a cloud folder is a reparse point too, but has no target.</summary>
    public static bool IsLink(FileSystemInfo item) =>
        item.Exists && item.Attributes.HasFlag(FileAttributes.ReparsePoint) && item.LinkTarget is not null;

    private static FileInfo TargetOf(string path) =>
        (FileInfo?)File.ResolveLinkTarget(Path.GetFullPath(path), returnFinalTarget: true) ?? new FileInfo(path);

    private static List<FileSystemInfo> SortedItems(DirectoryInfo folder, Allowance allowance)
    {
        var items = new List<FileSystemInfo>();
        foreach (FileSystemInfo item in folder.EnumerateFileSystemInfos())
        {
            allowance.Take(item.Name, 0);
            items.Add(item);
        }

        items.Sort((left, right) => string.CompareOrdinal(left.Name, right.Name));
        return items;
    }

    /// <summary>The system's own message holds the full path, which would differ between machines.</summary>
    private static T Reading<T>(string name, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            bool isMisread = name.Contains('\uFFFD', StringComparison.Ordinal);
            string cause = error switch
            {
                UnauthorizedAccessException => "permission is denied.",
                PathTooLongException => "its path is too long.",
                _ when isMisread => "its name is not UTF-8. Give lab5 the archive that it came from.",
                FileNotFoundException or DirectoryNotFoundException => "it is no longer there.",
                _ => error.Message,
            };
            throw new InputException($"Cannot read '{name}': {cause}", error);
        }
    }
}
