using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;

namespace Lab5.Classroom.Text;

/// <summary>Short hashes, by which a run tells what has changed.</summary>
internal static class Fingerprint
{
    public static string Of(params IEnumerable<string> parts) => Of(parts.Select(Encoding.UTF8.GetBytes));

    /// <summary>Each part is hashed with its length, so that moving a boundary changes the result.</summary>
    public static string Of(IEnumerable<byte[]> parts)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        byte[] length = new byte[sizeof(int)];
        foreach (byte[] part in parts)
        {
            BinaryPrimitives.WriteInt32LittleEndian(length, part.Length);
            hash.AppendData(length);
            hash.AppendData(part);
        }

        return Convert.ToHexStringLower(hash.GetCurrentHash(), 0, 16);
    }

    /// <summary>The tool's own code, texts and list of libraries. A version number would miss a rebuild.</summary>
    public static string OfTool(string folder)
    {
        var anyCase = new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive };
        IEnumerable<string> code = Directory.EnumerateFiles(folder, "lab5*", anyCase)
            .Where(file => Path.GetExtension(file) is ".dll" or ".json");
        IEnumerable<string> texts = Directory.EnumerateFiles(Path.Combine(folder, "words"));
        return Of(code.Concat(texts).OrderBy(Path.GetFileName, StringComparer.Ordinal).Select(File.ReadAllBytes));
    }
}
