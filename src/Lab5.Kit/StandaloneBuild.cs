using System.Formats.Tar;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using Lab5.Grading;

namespace Lab5.Kit;

/// <summary>A standalone archive on its way into a kit, where the launchers prefer it to the machine's .NET.</summary>
internal static partial class StandaloneBuild
{
    /// <summary>The one folder at the top of an archive.</summary>
    private const string Top = "lab5/";

    /// <summary>A real one unpacks to under a third of this.</summary>
    private const long MostBytes = 512 << 20;

    /// <summary>Its files, by their paths in the kit.</summary>
    /// <exception cref="InputException">It is no standalone archive, or is of another build than this tool.</exception>
    public static IEnumerable<(string Path, byte[] Bytes)> FilesOf(string archive)
    {
        Dictionary<string, byte[]> files = Read(archive);
        Match? starter = files.Keys.Select(path => WorkersStarter().Match(path)).FirstOrDefault(one => one.Success);
        string system = starter?.Groups["system"].Value ?? throw NotOne(archive, "it has no worker");

        // Machine code differs from build to build, so the version and the texts stand for the whole.
        bool isThisBuild = PortableTool.Texts().All(text => Holds(text.Path, text.Bytes));
        if (!isThisBuild || !IsThisVersion(files))
        {
            throw new InputException(
                $"'{archive}' is another build of lab5, and may score differently. Make it again from this tool's "
                + "source, or write the kit with the lab5 that is in it.");
        }

        return files.Select(file => ($"{PortableTool.Folder}/standalone/{system}/{file.Key}", file.Value));

        bool Holds(string path, byte[] bytes) => files.GetValueOrDefault(path).AsSpan().SequenceEqual(bytes);
    }

    private static bool IsThisVersion(Dictionary<string, byte[]> files)
    {
        byte[] name = Encoding.UTF8.GetBytes($"\"lab5/{Installation.Version}\"");
        return files.GetValueOrDefault(PortableTool.List).AsSpan().IndexOf(name) >= 0;
    }

    private static Dictionary<string, byte[]> Read(string archive)
    {
        if (!File.Exists(archive))
        {
            throw NotOne(archive, Directory.Exists(archive) ? "it is a folder" : "there is no such file");
        }

        try
        {
            var files = new Dictionary<string, byte[]>();
            long total = 0;
            using FileStream packed = File.OpenRead(archive);
            bool isZip = packed.ReadByte() == 'P';
            packed.Position = 0;
            foreach ((string name, long length, Stream content) in isZip ? InZip(packed) : InTar(packed))
            {
                total += length;
                if (!IsBelowTop(name) || total > MostBytes)
                {
                    throw NotOne(archive, total > MostBytes ? "it is too large" : $"it holds '{name}'");
                }

                byte[] bytes = new byte[length];
                content.ReadExactly(bytes);
                files[name[Top.Length..]] = bytes;
            }

            return files;
        }
        catch (Exception error) when (error is IOException or InvalidDataException or UnauthorizedAccessException)
        {
            throw NotOne(archive, $"it cannot be read ({error.Message.TrimEnd('.')})");
        }
    }

    private static IEnumerable<(string Name, long Length, Stream Content)> InZip(Stream packed)
    {
        using var zip = new ZipArchive(packed);
        foreach (ZipArchiveEntry entry in zip.Entries.Where(entry => entry.Name.Length > 0))
        {
            using Stream content = entry.Open();
            yield return (entry.FullName, entry.Length, content);
        }
    }

    private static IEnumerable<(string Name, long Length, Stream Content)> InTar(Stream packed)
    {
        using var tar = new TarReader(new GZipStream(packed, CompressionMode.Decompress));
        while (tar.GetNextEntry() is { } entry)
        {
            if (entry.DataStream is { } content)
            {
                yield return (entry.Name, entry.Length, content);
            }
        }
    }

    private static bool IsBelowTop(string name) =>
        name.StartsWith(Top, StringComparison.Ordinal) && !name.Split('/', '\\').Contains("..");

    private static InputException NotOne(string archive, string why) => new(
        $"--standalone takes an archive such as lab5-{Installation.Version}-win-x64.zip. "
        + $"'{archive}' is none: {why}.");

    [GeneratedRegex(@"^runtimes/(?<system>[a-z0-9-]+)/Lab5\.Worker(\.exe)?$")]
    private static partial Regex WorkersStarter();
}
