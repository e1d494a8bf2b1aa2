using System.IO.Compression;
using System.Text;
using Lab5.Grading;
using Lab5.Grading.Files;

namespace Lab5.Kit;

/// <summary>Files on their way to a new folder or zip, by their paths with forward slashes.</summary>
public sealed class Parcel
{
    private const UnixFileMode Readable =
        UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupRead | UnixFileMode.OtherRead;

    private const UnixFileMode Runnable =
        Readable | UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;

    private const int RegularFile = 0x8000;

    internal SortedDictionary<string, byte[]> Files { get; } = new(StringComparer.Ordinal);

    /// <exception cref="InputException">The folder holds something, or cannot be written to.</exception>
    public void WriteFolder(string folder)
    {
        if (string.IsNullOrWhiteSpace(folder))
        {
            throw new InputException("--out is empty. Give the name of a new folder.");
        }

        if (File.Exists(folder) || HoldsSomething(folder))
        {
            throw new InputException(
                $"'{folder}' already holds something, and nothing is ever overwritten. Give a new or empty folder.");
        }

        AddTo(folder);
    }

    /// <exception cref="InputException">The file is there already, or cannot be written.</exception>
    public void WriteZip(string file)
    {
        if (Path.Exists(file))
        {
            throw new InputException($"'{file}' is there already, and nothing is ever overwritten. Give a new name.");
        }

        WholeFile.Write(file, Zip());
    }

    internal void Put(string path, string text) => Files[path] = Encoding.UTF8.GetBytes(text);

    internal void Put(IEnumerable<(string Path, byte[] Bytes)> files)
    {
        foreach ((string path, byte[] bytes) in files)
        {
            Files[path] = bytes;
        }
    }

    /// <summary>Writes the files that the folder lacks, and leaves the others as they are.</summary>
    internal void AddTo(string folder)
    {
        RefuseDeviceNames();
        foreach ((string path, byte[] bytes) in Files.Where(file => !Path.Exists(Path.Combine(folder, file.Key))))
        {
            string target = Path.Combine(folder, path);
            WholeFile.Write(target, bytes);
            if (!OperatingSystem.IsWindows() && IsProgram(bytes))
            {
                try
                {
                    File.SetUnixFileMode(target, Runnable);
                }
                catch (Exception error) when (error is IOException or UnauthorizedAccessException)
                {
                    // A memory stick may have no modes, and sh runs the script without.
                }
            }
        }
    }

    /// <summary>The same files give the same bytes.</summary>
    internal byte[] Zip()
    {
        using var packed = new MemoryStream();
        using (var zip = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            foreach ((string path, byte[] bytes) in Files)
            {
                ZipArchiveEntry entry = zip.CreateEntry(path);
                entry.LastWriteTime = new DateTimeOffset(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
                entry.ExternalAttributes = (RegularFile | (int)(IsProgram(bytes) ? Runnable : Readable)) << 16;
                using Stream content = entry.Open();
                content.Write(bytes);
            }
        }

        return packed.ToArray();
    }

    /// <summary>A script, or machine code for Linux or macOS.</summary>
    private static bool IsProgram(byte[] bytes) =>
        bytes is [(byte)'#', (byte)'!', ..] or [0x7F, (byte)'E', (byte)'L', (byte)'F', ..] or [0xCF, 0xFA, 0xED, ..];

    /// <summary>Only the id of an instructor's own task can bring such a name.</summary>
    private void RefuseDeviceNames()
    {
        if (Files.Keys.FirstOrDefault(path => path.Split('/').Any(IsDevice)) is { } refused)
        {
            throw new InputException(
                $"Windows can have no file '{refused}': it takes the name for a device. Give the task another id.");
        }

        static bool IsDevice(string name) => WindowsNames.IsDevice(name.Split('.')[0]);
    }

    private static bool HoldsSomething(string folder)
    {
        try
        {
            return Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"Cannot write to '{folder}': {error.Message}", error);
        }
    }
}
