using Lab5.Grading;
using Lab5.Grading.Files;
using Lab5.Grading.Packages;
using Lab5.Grading.Tasks;

namespace Lab5.Authoring;

/// <summary>
/// Keeps a compiled task in its folder's <c>obj</c>, until the folder or the tool changes. It only saves time,
/// so a cache that cannot be read or written is done without.
/// </summary>
/// <param name="hash">Of the folder's content.</param>
internal sealed class PackageCache(string taskFolder, string hash)
{
    private const string Prefix = "lab5-";

    private readonly string folder = Path.Combine(taskFolder, "obj", Prefix + ShortHash.Of(hash + ToolStamp()));

    public TaskPackage? Read()
    {
        try
        {
            return PackageFolder.IsAt(folder) ? PackageFolder.Read(folder) : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    public void Write(TaskPackage package)
    {
        try
        {
            foreach ((string name, byte[] bytes) in PackageFolder.FilesOf(package))
            {
                WholeFile.Write(Path.Combine(folder, name), bytes);
            }

            foreach (string outdated in Directory.GetDirectories(Path.GetDirectoryName(folder)!, Prefix + "*"))
            {
                if (Path.GetFileName(outdated) != Path.GetFileName(folder))
                {
                    Directory.Delete(outdated, recursive: true);
                }
            }
        }
        catch (Exception error) when (IsAboutFiles(error))
        {
            // The folder is read-only or the disk is full. The task is compiled again next time.
        }
    }

    private static bool IsAboutFiles(Exception error) =>
        error is InputException or GraderFaultException or IOException or UnauthorizedAccessException;

    private static string ToolStamp() => string.Concat(
        from file in new DirectoryInfo(Installation.Folder).GetFiles("*.dll")
        orderby file.Name
        select $"{file.Name} {file.Length} {file.LastWriteTimeUtc.Ticks}\n");
}
