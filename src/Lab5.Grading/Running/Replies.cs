using System.Buffers;
using System.Globalization;
using System.Numerics;
using System.Text;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Running;

/// <summary>
/// Reads the worker's output, which is trusted no more than the code that runs there.
/// A reply is a line that starts with this run's token; all else is passed over, in bounded memory.
/// </summary>
internal sealed class Replies(Stream output, string token)
{
    public const int LongestLine = 1 << 21;

    private static readonly SearchValues<char> ValueCharacters = SearchValues.Create("0123456789-,[]()ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz");

    private readonly byte[] prefix = Encoding.ASCII.GetBytes(token);
    private byte[] buffer = new byte[1 << 16];
    private int start;
    private int end;

    /// <returns>Null for a reply that is malformed.</returns>
    public static Answer? Parse(string reply)
    {
        string[] fields = reply.Split('\t');
        if (fields.Length < 2 || KindOf(fields[0]) is not { } kind || fields[1].AsSpan().ContainsAnyExcept(ValueCharacters))
        {
            return null;
        }

        Answer? answer = new(kind, kind == AnswerKind.Refusal ? Value.Refusal : fields[1]);
        foreach (string field in fields.AsSpan(2))
        {
            answer = answer is null ? null : field.Split('=', 2) switch
            {
                ["detail", var text] when Decode(text) is { } detail => answer with { Detail = detail },
                ["printed", var text] when Decode(text) is { } printed => answer with { Printed = printed },
                ["at", var text] when text.Split(',') is [var method, var offset] && Whole(method) is { } m && Whole(offset) is { } o => answer with { Thrown = (m, o) },
                ["draws", var text] => WithDraws(answer, text.Split(' ')),
                ["borrowed", _] => answer with { Borrowed = true },
                _ => null,
            };
        }

        return answer;
    }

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
            if (output.Read(buffer, end, buffer.Length - end) is not (var read and > 0))
            {
                return null;
            }

            end += read;
        }
    }

    private static AnswerKind? KindOf(string word) => word switch
    {
        "value" => AnswerKind.Value,
        "refusal" => AnswerKind.Refusal,
        "stub" => AnswerKind.NotStarted,
        "exception" => AnswerKind.Exception,
        "barrier" => AnswerKind.Barrier,
        "timeout" => AnswerKind.Timeout,
        "slow" => AnswerKind.SlowCheck,
        "asleep" => AnswerKind.Asleep,
        "input" => AnswerKind.WantedInput,
        "memory" => AnswerKind.OutOfMemory,
        "exit" => AnswerKind.Exited,
        "thread" => AnswerKind.ThreadCrashed,
        _ => null,
    };

    private static int? Whole(string text) => int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int number) ? number : null;

    private static string? Decode(string text)
    {
        const int LongestText = 4096;
        Span<byte> bytes = stackalloc byte[LongestText];
        return Convert.TryFromBase64String(text, bytes, out int length) ? Encoding.UTF8.GetString(bytes[..length]) : null;
    }

    /// <summary>A range too long to be written out is kept as an empty one, which no rule accepts.</summary>
    private static Answer? WithDraws(Answer answer, string[] words) =>
        !long.TryParse(words[0], NumberStyles.None, CultureInfo.InvariantCulture, out long count) ? null : answer with
        {
            DrawCount = count,
            Draws = [.. words.Skip(1).Select(word => Value.Numbers($"[{word}]") is [var low, var high, var drawn] ? new Draw(low, high, drawn) : new Draw(BigInteger.One, 0, 0))],
        };
}
