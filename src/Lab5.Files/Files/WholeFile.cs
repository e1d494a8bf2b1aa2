using System.Text;

namespace Lab5.Grading.Files;

/// <summary>Writes a file whole or not at all, by renaming a finished copy over it.</summary>
public static class WholeFile
{
    /// <summary>The ending of the unfinished copy, which a killed run may leave and the next one replaces.</summary>
    public const string Unfinished = ".partial";

    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    /// <exception cref="InputException">The place cannot be written to.</exception>
    /// <exception cref="GraderFaultException">The disk is full.</exception>
    public static void Write(string path, ReadOnlySpan<byte> bytes)
    {
        try
        {
            string full = Path.GetFullPath(path);
            if (Directory.Exists(full))
            {
                throw new InputException($"Cannot write '{path}': it is a folder. Give a file name.");
            }

            // A rename would replace a link or a device, such as /dev/stdout, instead of writing to it.
            if (new FileInfo(full).LinkTarget is not null || full.StartsWith("/dev/", StringComparison.Ordinal))
            {
                using var stream = new FileStream(full, FileMode.Create, FileAccess.Write, FileShare.ReadWrite);
                stream.Write(bytes);
                return;
            }

            Directory.CreateDirectory(Path.GetDirectoryName(full)!);
            File.WriteAllBytes(full + Unfinished, bytes);
            File.Move(full + Unfinished, full, overwrite: true);
        }
        catch (IOException error) when (Disk.IsFull(error))
        {
            throw Disk.Full(path, error);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"Cannot write '{path}': {error.Message}", error);
        }
    }
}
