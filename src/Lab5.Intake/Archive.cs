namespace Lab5.Grading.Submissions;

/// <summary>An open zip, 7z, rar or tar archive. Its files can be read in any order and on any thread.</summary>
public sealed class Archive : IDisposable
{
    private readonly string name;
    private readonly Stream stream;
    private readonly Allowance allowance;
    private readonly Spool spool = new();
    private readonly List<SentFile> files = [];
    private readonly List<string> folders = [];

    private Archive(SentFile file, Allowance allowance) =>
        (name, stream, this.allowance) = (file.Path, file.Open(), allowance);

    /// <summary>Everything but folders and links.</summary>
    public IReadOnlyList<SentFile> Files => files;

    /// <summary>The folders that have an entry of their own, which an empty one needs.</summary>
    public IReadOnlyList<string> Folders => folders;

    /// <exception cref="InputException">It is no archive, is damaged or locked, or is past a limit.</exception>
    public static Archive Open(SentFile file, Allowance allowance)
    {
        var archive = new Archive(file, allowance);
        try
        {
            return archive.Unpacking(archive.List);
        }
        catch
        {
            archive.Dispose();
            throw;
        }
    }

    public void Dispose()
    {
        stream.Dispose();
        spool.Dispose();
    }

    /// <summary>Counts an entry, and gives its path unless it is a folder.</summary>
    internal string? Admit(string entry, long size, bool isFolder)
    {
        string path = EntryName.Clean(entry);
        allowance.Take(path, size);
        if (path.Length > 0 && (isFolder || entry[^1] is '/' or '\\'))
        {
            folders.Add(path);
            return null;
        }

        return path.Length > 0 ? path : null;
    }

    /// <summary>Adds a file that is unpacked when it is asked for.</summary>
    internal void AddUnpackedLater(string path, long size, Func<Stream> unpack) =>
        files.Add(new SentFile(path, size, () => Unpacking(unpack)));

    /// <summary>Adds a file that can be unpacked only now, which is done if it may hold source.</summary>
    internal void AddUnpackedNow(string path, long size, uint? checksum, Func<Stream> unpack)
    {
        bool mayHoldSource = SentFile.IsSource(path) || PythonText.IsOwnSource(path) || SentFile.IsArchive(path);
        if (size is > 0 and <= Allowance.MostWorkBytes && mayHoldSource)
        {
            using Stream entry = unpack();
            files.Add(new SentFile(path, size, spool.Keep(entry, size, checksum)));

            // Rar checks its sum at the read that finds the end.
            if (entry.Read(new byte[1], 0, 1) > 0)
            {
                throw new InvalidDataException("The entry is longer than it says.");
            }
        }
        else
        {
            files.Add(new SentFile(path, size, () => throw NoArchive(path)));
        }
    }

    private static InputException NoArchive(string path) =>
        new($"'{path}' is not a zip, 7z, rar or tar archive{(SentFile.IsArchive(path) ? "" : ", nor a .cs file")}.");

    /// <summary>A decompressor that is fed damaged bytes may throw anything.</summary>
    private static bool IsArchivesFault(Exception error)
    {
        bool isMissingLibrary = error is FileNotFoundException or FileLoadException or TypeLoadException;
        return !isMissingLibrary && error is not (InputException or GraderFaultException);
    }

    /// <summary>The first bytes tell the format, since people rename a rar to .zip for the course site.</summary>
    private Archive List()
    {
        byte[] start = new byte[262];
        stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        stream.Position = 0;
        Action<Stream, Archive> list = start switch
        {
            [(byte)'P', (byte)'K', < 9, < 9, ..] => IndexedArchives.ListZip,
            [(byte)'7', (byte)'z', 0xBC, 0xAF, ..] => IndexedArchives.ListSevenZip,
            [(byte)'R', (byte)'a', (byte)'r', (byte)'!', 0x1A, ..] => IndexedArchives.ListRar,
            [.., (byte)'u', (byte)'s', (byte)'t', (byte)'a', (byte)'r'] => TarArchives.List,
            [0x1F, 0x8B, ..] => TarArchives.ListGzip,
            [(byte)'B', (byte)'Z', (byte)'h', ..] => TarArchives.ListBzip2,
            [0xFD, (byte)'7', (byte)'z', (byte)'X', ..] => TarArchives.ListXz,
            _ => throw NoArchive(name),
        };
        list(stream, this);
        return this;
    }

    private T Unpacking<T>(Func<T> unpack)
    {
        try
        {
            return unpack();
        }
        catch (Exception error) when (IsArchivesFault(error))
        {
            throw new InputException(
                error is SharpCompress.Common.CryptographicException
                    ? $"'{name}' is locked with a password. Pack it again without one."
                    : $"'{name}' is damaged, cut short or one part of a split archive. Pack it again.",
                error);
        }
    }
}
