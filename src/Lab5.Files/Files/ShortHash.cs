using System.Security.Cryptography;
using System.Text;

namespace Lab5.Grading.Files;

public static class ShortHash
{
    /// <summary>The first 48 bits of SHA-256: enough to tell files apart, and short enough to read out.</summary>
    public static string Of(string text) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)).AsSpan(0, 6));
}
