using System.Text;

namespace Lab5.Grading.Files;

/// <summary>Writes a file whole or not at all, by renaming a finished copy over it.</summary>
public static class WholeFile
{
    /// <summary>The ending of the unfinished copy, which a killed run may leave and the next one replaces.</summary>
    public const string Unfinished = ".partial";

    private const int TriesOnWindows = 10;
    private const int PauseMilliseconds = 100;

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

            // A rename would replace a device or a link, instead of writing to it.
            if (IsDevice(full) || new FileInfo(full).LinkTarget is not null)
            {
                using var stream = new FileStream(full, FileMode.Create, FileAccess.Write, FileShare.ReadWrite);
                stream.Write(bytes);
                return;
            }

            Directory.CreateDirectory(Path.GetDirectoryName(full)!);
            File.WriteAllBytes(full + Unfinished, bytes);
            if (!TryFinish(full))
            {
                File.Delete(full + Unfinished);
                throw new InputException(
                    $"'{path}' is open in another program, or is read-only. Close it, and run this again.");
            }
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

    /// <summary>Such as /dev/stdout, or NUL on Windows.</summary>
    private static bool IsDevice(string full) =>
        full.StartsWith(OperatingSystem.IsWindows() ? @"\\.\" : "/dev/", StringComparison.Ordinal);

    /// <summary>Windows replaces no open file. A virus scanner lets go of it soon, and Excel does not.</summary>
    private static bool TryFinish(string full)
    {
        for (int tried = 0; tried < TriesOnWindows; tried++)
        {
            try
            {
                File.Move(full + Unfinished, full, overwrite: true);
                return true;
            }
            catch (Exception error) when (OperatingSystem.IsWindows() && MeansInUse(error))
            {
                Thread.Sleep(PauseMilliseconds);
            }
        }

        return false;
    }

    private static bool MeansInUse(Exception error)
    {
        const int SharingViolation = unchecked((int)0x80070020);
        return error is UnauthorizedAccessException or IOException { HResult: SharingViolation };
    }
}
