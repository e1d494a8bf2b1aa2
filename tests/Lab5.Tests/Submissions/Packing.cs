using System.Formats.Tar;
using System.IO.Compression;
using System.IO.Hashing;
using System.Text;

namespace Lab5.Tests.Submissions;

/// <summary>Makes archives with other code than that which reads them.</summary>
internal static class Packing
{
    public static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    public static Encoding Page(int number) => CodePagesEncodingProvider.Instance.GetEncoding(number);

    public static byte[] Zip(params (string Path, byte[] Bytes)[] files) => Zip(null, files);

    /// <param name="names">A code page, in which names are written with no flag.</param>
    public static byte[] Zip(Encoding? names, params (string Path, byte[] Bytes)[] files)
    {
        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true, names))
        {
            foreach ((string path, byte[] content) in files)
            {
                using Stream entry = zip.CreateEntry(path).Open();
                entry.Write(content);
            }
        }

        return bytes.ToArray();
    }

    public static byte[] TarGz(params (string Path, byte[] Bytes)[] files) =>
        TarGz([.. files.Select(file => TarEntryOf(file.Path, file.Bytes))]);

    public static PaxTarEntry TarEntryOf(string path, byte[] bytes) =>
        new(TarEntryType.RegularFile, path) { DataStream = new MemoryStream(bytes) };

    public static byte[] TarGz(TarEntry[] entries)
    {
        var bytes = new MemoryStream();
        using (var tar = new TarWriter(new GZipStream(bytes, CompressionLevel.Fastest)))
        {
            Array.ForEach(entries, tar.WriteEntry);
        }

        return bytes.ToArray();
    }

    /// <summary>RAR 5 without compression, after RARLAB's technical note: no free program writes the format.</summary>
    public static byte[] Rar(params (string Path, byte[] Bytes)[] files)
    {
        List<byte> rar = [.. "Rar!\u001A\u0007\u0001\0"u8, .. Header([1, 0, 0])];
        foreach ((string path, byte[] content) in files)
        {
            byte[] size = Number(content.Length), name = Utf8(path);
            byte[] checksum = Crc32.Hash(content);
            rar.AddRange(Header([2, 2, .. size, 4, .. size, 0x20, .. checksum, 0, 0, .. Number(name.Length), .. name]));
            rar.AddRange(content);
        }

        return [.. rar, .. Header([5, 0, 0])];

        static byte[] Header(byte[] fields) =>
            [.. Crc32.Hash([.. Number(fields.Length), .. fields]), .. Number(fields.Length), .. fields];

        static byte[] Number(int n) => n < 128 ? [(byte)n] : [(byte)(n | 128), .. Number(n >> 7)];
    }

    /// <summary>Runs a real archiver in a folder.</summary>
    public static void Run(string folder, string program, params string[] arguments)
    {
        System.Diagnostics.ProcessStartInfo start = Shell.Command(Shell.Need(program), arguments);
        start.WorkingDirectory = folder;
        Ran ran = Shell.Run(start);
        ran.ExitCode.ShouldBe(0, ran.ToString());
    }
}
