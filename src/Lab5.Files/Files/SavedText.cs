using System.Text;
using System.Text.Unicode;

namespace Lab5.Grading.Files;

/// <summary>
/// Reads text as people save it: UTF-8, -16 or -32, with or without a mark, or a legacy code page, with any line ends.
/// </summary>
public static class SavedText
{
    private const int MostMegabytes = 64;

    /// <summary>The file's text with <c>\n</c> line ends.</summary>
    /// <exception cref="InputException">The file cannot be read.</exception>
    public static string Read(string path) => Decode(ReadBytes(path));

    /// <exception cref="InputException">The file cannot be read, or is too large to be one of the lab's.</exception>
    public static byte[] ReadBytes(string path)
    {
        try
        {
            const FileShare WhileOpenElsewhere = FileShare.ReadWrite | FileShare.Delete;
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, WhileOpenElsewhere);

            // A pipe or a device has no length to look at first.
            var bytes = new MemoryStream();
            byte[] block = new byte[1 << 14];
            while (file.Read(block) is > 0 and int count)
            {
                bytes.Write(block, 0, count);
                if (bytes.Length > MostMegabytes << 20)
                {
                    throw new InputException($"Cannot read '{path}': it is larger than {MostMegabytes} MB.");
                }
            }

            return bytes.ToArray();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string cause = error switch
            {
                _ when Directory.Exists(path) => "it is a folder, not a file.",
                FileNotFoundException or DirectoryNotFoundException or ArgumentException => "there is no such file.",
                _ => error.Message,
            };
            throw new InputException($"Cannot read '{path}': {cause}", error);
        }
    }

    /// <summary>The text with <c>\n</c> line ends, without its mark or the Ctrl+Z that DOS tools put last.</summary>
    public static string Decode(ReadOnlySpan<byte> bytes) =>
        EncodingOf(bytes).GetString(bytes).TrimStart('\uFEFF').TrimEnd('\u001A', '\0')
            .Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');

    public static Encoding EncodingOf(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, not 0, 0, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, not 0, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ => UnmarkedUtf16(bytes) ?? (IsMostlyUtf8(bytes) ? Encoding.UTF8 : CodePages.OfText(bytes)),
    };

    /// <summary>In UTF-16 the high byte of a Latin letter is 0, and of a Cyrillic one 4. Other text has none.</summary>
    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> bytes)
    {
        if (!bytes.TrimEnd((byte)0).Contains((byte)0))
        {
            return null;
        }

        int[] high = [0, 0];
        for (int i = 0; i < bytes.Length; i++)
        {
            high[i % 2] += bytes[i] is 0 or 4 ? 1 : 0;
        }

        return high.Max() * 4 < bytes.Length ? null : high[1] >= high[0] ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }

    /// <summary>A few stray bytes, pasted into a comment, must not garble the rest of a UTF-8 file.</summary>
    private static bool IsMostlyUtf8(ReadOnlySpan<byte> bytes) =>
        Utf8.IsValid(bytes)
        || Encoding.UTF8.GetString(bytes).Sum(c => c == '\uFFFD' ? -1 : char.IsAscii(c) ? 0 : 1) > 0;
}
