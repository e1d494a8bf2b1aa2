using System.Text;

namespace Lab5.Grading.Running;

/// <summary>
/// Reads the worker's output, which is trusted no more than the code that runs there.
/// A reply is a line that starts with this run's token; all else is passed over, in bounded memory.
/// </summary>
internal sealed class Replies(Stream output, string token)
{
    public const int LongestLine = 1 << 21;

    private readonly byte[] prefix = Encoding.ASCII.GetBytes(token);
    private byte[] buffer = new byte[1 << 16];
    private int start;
    private int end;

    /// <returns>The next reply without its token, or null at the end of the output.</returns>
    public string? Next()
    {
        bool overlong = false;
        while (true)
        {
            Span<byte> unread = buffer.AsSpan(start, end - start);
            if (unread.IndexOf((byte)'\n') is var length and >= 0)
            {
                start += length + 1;
                if (!overlong && unread[..length].IndexOf(prefix) is var at and >= 0)
                {
                    // Noise with no line end of its own may stand before the token.
                    return Encoding.Latin1.GetString(unread[(at + prefix.Length)..length]);
                }

                overlong = false;
                continue;
            }

            overlong |= unread.Length >= LongestLine;
            unread = overlong ? [] : unread;
            buffer = unread.Length == buffer.Length ? new byte[2 * buffer.Length] : buffer;
            unread.CopyTo(buffer);
            (start, end) = (0, unread.Length);
            int read = output.Read(buffer, end, buffer.Length - end);
            if (read == 0)
            {
                return null;
            }

            end += read;
        }
    }
}
