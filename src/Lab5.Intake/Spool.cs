using System.IO.Hashing;

namespace Lab5.Grading.Submissions;

/// <summary>
/// Keeps what comes out of an archive that can only be read from start to end: the first few megabytes in memory,
/// the rest in one temporary file. No name from an archive ever reaches the file system.
/// </summary>
internal sealed class Spool : IDisposable
{
    private const int InMemory = 4 << 20;

    private readonly Lock reading = new();
    private long held;
    private FileStream? file;

    /// <summary>A copy of the next <paramref name="size"/> bytes that can seek.</summary>
    /// <param name="checksum">Their CRC-32, where the archive has one.</param>
    public static Stream Copy(Stream source, long size, uint? checksum)
    {
        Stream copy = size <= InMemory ? new MemoryStream((int)size) : TemporaryFile();
        try
        {
            Append(source, size, checksum, copy);
            copy.Position = 0;
            return copy;
        }
        catch
        {
            copy.Dispose();
            throw;
        }
    }

    /// <summary>Takes in the next <paramref name="size"/> bytes.</summary>
    /// <returns>What opens them, on any thread, once all are kept.</returns>
    public Func<Stream> Keep(Stream source, long size, uint? checksum)
    {
        held += size;
        if (held <= InMemory)
        {
            byte[] bytes = new byte[size];
            Append(source, size, checksum, new MemoryStream(bytes));
            return () => new MemoryStream(bytes, writable: false);
        }

        FileStream kept = file ??= TemporaryFile();
        long start = kept.Position;
        Append(source, size, checksum, kept);
        return () =>
        {
            lock (reading)
            {
                kept.Position = start;
                return Copy(kept, size, null);
            }
        };
    }

    public void Dispose() => file?.Dispose();

    /// <summary>Never reads past the stated size, so an entry that understates it gains nothing.</summary>
    private static void Append(Stream source, long size, uint? checksum, Stream target)
    {
        var sum = new Crc32();
        byte[] block = new byte[Math.Min(size, 1 << 16)];
        for (long left = size; left > 0; left -= block.Length)
        {
            int count = (int)Math.Min(left, block.Length);
            source.ReadExactly(block, 0, count);
            sum.Append(block.AsSpan(0, count));
            OnDisk(() => target.Write(block, 0, count));
        }

        if (checksum is { } expected && sum.GetCurrentHashAsUInt32() != expected)
        {
            throw new InvalidDataException("The checksum does not match.");
        }
    }

    private static FileStream TemporaryFile()
    {
        FileStream? created = null;
        OnDisk(() =>
        {
            string path = Path.GetTempFileName();
            created = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete, bufferSize: 0);

            // An open file outlives its name, so even a killed run leaves nothing behind.
            File.Delete(path);
        });
        return created!;
    }

    /// <summary>A full disk, or a limit on a file's size, is not the student's damaged archive.</summary>
    private static void OnDisk(Action write)
    {
        try
        {
            write();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new GraderFaultException($"Cannot write a temporary file: {error.Message}", error);
        }
    }
}
