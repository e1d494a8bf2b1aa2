using System.Formats.Tar;
using System.IO.Compression;
using SharpCompress.Compressors.BZip2;
using SharpCompress.Compressors.Xz;
using BZip2Mode = SharpCompress.Compressors.CompressionMode;

namespace Lab5.Grading.Submissions;

/// <summary>Lists a tar archive. It has no index, so each size is counted as its entry goes by.</summary>
internal static class TarArchives
{
    public static void ListGzip(Stream stream, Archive archive)
    {
        using var unpacked = new GZipStream(stream, CompressionMode.Decompress);
        List(unpacked, archive);
    }

    public static void ListBzip2(Stream stream, Archive archive)
    {
        using var unpacked = BZip2Stream.Create(stream, BZip2Mode.Decompress, decompressConcatenated: true);
        List(unpacked, archive);
    }

    public static void ListXz(Stream stream, Archive archive)
    {
        using var unpacked = new XZStream(stream);
        List(unpacked, archive);
    }

    public static void List(Stream stream, Archive archive)
    {
        using var tar = new TarReader(new ShortReads(stream));
        while (tar.GetNextEntry() is { } entry)
        {
            string? path = archive.Admit(entry.Name, entry.Length, entry.EntryType == TarEntryType.Directory);
            if (path is not null && entry.EntryType is TarEntryType.RegularFile or TarEntryType.V7RegularFile)
            {
                archive.AddUnpackedNow(path, entry.Length, null, () => entry.DataStream!);
            }
        }

        // A whole tar has padding after its last entry, and gzip checks its sum only when that has been read.
        byte[] padding = new byte[1 << 16];
        if (stream.ReadAtLeast(padding, padding.Length, throwOnEndOfStream: false) == 0)
        {
            throw new EndOfStreamException();
        }
    }

    /// <summary>
    /// <see cref="TarReader"/> takes in a long name or an extended header with one read, of any size up to 2 GB,
    /// before there is an entry to count. Nothing else asks for so much at once.
    /// </summary>
    private sealed class ShortReads(Stream inner) : Stream
    {
        private const int Longest = 1 << 17;

        public override bool CanRead => true;

        public override bool CanSeek => false;

        public override bool CanWrite => false;

        public override long Length => throw new NotSupportedException();

        public override long Position
        {
            get => throw new NotSupportedException();
            set => throw new NotSupportedException();
        }

        public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

        public override int Read(Span<byte> buffer) => buffer.Length <= Longest
            ? inner.Read(buffer)
            : throw new InputException($"A header in a tar archive is larger than the limit of {Longest >> 10} KB.");

        public override void Flush()
        {
        }

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
    }
}
