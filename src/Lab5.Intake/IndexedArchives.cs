using System.Buffers.Binary;
using SharpCompress.Archives;
using SharpCompress.Archives.Rar;
using SharpCompress.Archives.SevenZip;
using SharpCompress.Archives.Zip;
using SharpCompress.Common;
using SharpCompress.Common.Rar;
using SharpCompress.Common.SevenZip;
using SharpCompress.Readers;

namespace Lab5.Grading.Submissions;

/// <summary>Lists the formats that state every size first, so that a limit is met before any unpacking.</summary>
internal static class IndexedArchives
{
    private const int UnixKind = 0xF000;
    private const int UnixLink = 0xA000;

    private static ReaderOptions Options => new()
    {
        LeaveStreamOpen = true,
        ArchiveEncoding = new ArchiveEncoding { CustomDecoder = DecodeName },
    };

    public static void ListZip(Stream stream, Archive archive)
    {
        int? stated = StatedCount(stream);
        IArchive zip = ZipArchive.OpenArchive(stream, Options);
        List<(IArchiveEntry, string)> files = FilesOf(zip, archive);

        // The library takes a damaged record for the end of the index, which would lose the files after it.
        if (stated is not null && stated != (zip.Entries.Count() & ushort.MaxValue))
        {
            throw new InvalidDataException("The index is damaged.");
        }

        var reading = new Lock();
        foreach ((IArchiveEntry entry, string path) in files)
        {
            archive.AddUnpackedLater(path, entry.Size, () =>
            {
                lock (reading)
                {
                    using Stream packed = Unlocked(entry).OpenEntryStream();
                    return Spool.Copy(packed, entry.Size, (uint)entry.Crc);
                }
            });
        }
    }

    public static void ListSevenZip(Stream stream, Archive archive)
    {
        using IArchive packed = SevenZipArchive.OpenArchive(stream, Options);
        List<(IArchiveEntry, string)> files = FilesOf(packed, archive);
        using IReader reader = packed.ExtractAllEntries();
        foreach ((IArchiveEntry entry, string path) in files)
        {
            uint? checksum = entry.Crc == 0 ? null : (uint)entry.Crc;
            archive.AddUnpackedNow(path, entry.Size, checksum, () => MoveTo(Unlocked(entry), reader));
        }
    }

    public static void ListRar(Stream stream, Archive archive)
    {
        bool isWhole = IsWholeRar(stream);
        using IArchive packed = RarArchive.OpenArchive(stream, Options);
        List<(IArchiveEntry, string)> files = FilesOf(packed, archive);
        if (!isWhole)
        {
            throw new EndOfStreamException();
        }

        using IReader? reader = packed.IsSolid ? packed.ExtractAllEntries() : null;
        foreach ((IArchiveEntry entry, string path) in files)
        {
            archive.AddUnpackedNow(path, entry.Size, null, () => Unpack(Unlocked(entry)));
        }

        Stream Unpack(IArchiveEntry entry) => reader is null ? entry.OpenEntryStream() : MoveTo(entry, reader);
    }

    private static string DecodeName(byte[] bytes, int index, int count, EncodingType type) =>
        EntryName.Decode(bytes.AsSpan(index, count));

    private static List<(IArchiveEntry, string)> FilesOf(IArchive packed, Archive archive) =>
    [
        .. from entry in packed.Entries
           let path = archive.Admit(entry.Key ?? "", entry.Size, entry.IsDirectory)
           where path is not null && !IsLink(entry)
           select (entry, path),
    ];

    /// <summary>Zip and 7z keep a Unix mode in the high half of the attributes, and rar in the low half.</summary>
    private static bool IsLink(IEntry entry) => entry switch
    {
        RarEntry rar => rar.IsRedir || (rar.Attrib & UnixKind) == UnixLink,
        SevenZipEntry sevenZip => ((sevenZip.ExtendedAttrib >> 16) & UnixKind) == UnixLink,
        _ => ((entry.Attrib >> 16) & UnixKind) == UnixLink,
    };

    /// <summary>The low 16 bits of a zip's count of entries, or null if its last record lacks them.</summary>
    private static int? StatedCount(Stream zip)
    {
        byte[] end = EndOf(zip);
        int record = end.AsSpan().LastIndexOf("PK\u0005\u0006"u8);
        if (record < 0)
        {
            throw new EndOfStreamException();
        }

        ushort count = BinaryPrimitives.ReadUInt16LittleEndian(end.AsSpan(record + 10));
        return count < ushort.MaxValue ? count : null;
    }

    /// <summary>RAR 5 ends with a header of size 3 and type 5. Older versions need have no such mark.</summary>
    private static bool IsWholeRar(Stream rar)
    {
        rar.Position = 6;
        bool isOlder = rar.ReadByte() == 0;
        ReadOnlySpan<byte> end = EndOf(rar);
        return isOlder || end.IndexOf<byte>([3, 5, 4, 0]) >= 0 || end.IndexOf<byte>([3, 5, 0, 0]) >= 0;
    }

    /// <summary>As much as a zip's last record and comment can take. The stream is left at its start.</summary>
    private static byte[] EndOf(Stream stream)
    {
        byte[] end = new byte[Math.Min(stream.Length, ushort.MaxValue + 22)];
        stream.Seek(-end.Length, SeekOrigin.End);
        stream.ReadExactly(end);
        stream.Position = 0;
        return end;
    }

    private static IArchiveEntry Unlocked(IArchiveEntry entry) =>
        entry.IsEncrypted ? throw new CryptographicException("There is no password.") : entry;

    /// <summary>In a solid archive a file can be unpacked only after all those before it.</summary>
    private static EntryStream MoveTo(IEntry entry, IReader reader)
    {
        while (reader.MoveToNextEntry())
        {
            if (reader.Entry.Key == entry.Key)
            {
                return reader.OpenEntryStream();
            }
        }

        throw new EndOfStreamException();
    }
}
