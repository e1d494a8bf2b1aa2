using System.Buffers;
using System.Globalization;
using System.Numerics;
using System.Text;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Running;

/// <summary>Turns one line of a worker into an answer: a kind, a value and then fields, parted by tabs.</summary>
internal static class Reply
{
    private static readonly SearchValues<char> ValueCharacters =
        SearchValues.Create("0123456789-,[]()'%ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz");

    /// <returns>Null for a reply that is malformed.</returns>
    public static Answer? Parse(string reply)
    {
        string[] fields = reply.Split('\t');
        bool hasValue = fields.Length >= 2 && !fields[1].AsSpan().ContainsAnyExcept(ValueCharacters);
        if (!hasValue || KindOf(fields[0]) is not { } kind)
        {
            return null;
        }

        Answer? answer = new(kind, kind == AnswerKind.Refusal ? Value.Refusal : fields[1]);
        for (int i = 2; i < fields.Length && answer is not null; i++)
        {
            answer = WithField(answer, fields[i]);
        }

        return answer;
    }

    private static Answer? WithField(Answer answer, string field) => field.Split('=', 2) switch
    {
        ["detail", var text] when Decode(text) is { } detail => answer with { Detail = detail },
        ["printed", var text] when Decode(text) is { } printed => answer with { Printed = printed },
        ["error", var word] => answer with { Error = ErrorOf(word) },
        ["at", var place] => answer with { WorkerPlace = place },
        ["draws", var text] => WithDraws(answer, text.Split(' ')),
        ["trial", var text] => answer with { WorkerTrial = text },
        ["borrowed", _] => answer with { Borrowed = true },
        ["changed", _] => answer with { ChangedArguments = true },
        _ => null,
    };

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
        "overflow" => AnswerKind.StackOverflow,
        "exit" => AnswerKind.Exited,
        "thread" => AnswerKind.ThreadCrashed,
        _ => null,
    };

    private static ErrorKind ErrorOf(string word) => word switch
    {
        "overflow" => ErrorKind.Overflow,
        "not-finite" => ErrorKind.NotFinite,
        "general" => ErrorKind.General,
        _ => ErrorKind.Other,
    };

    private static string? Decode(string text)
    {
        const int LongestText = 4096;
        Span<byte> bytes = stackalloc byte[LongestText];
        bool fits = Convert.TryFromBase64String(text, bytes, out int length);
        return fits ? Encoding.UTF8.GetString(bytes[..length]) : null;
    }

    private static Answer? WithDraws(Answer answer, string[] words) =>
        long.TryParse(words[0], NumberStyles.None, CultureInfo.InvariantCulture, out long count)
            ? answer with { DrawCount = count, Draws = [.. words.Skip(1).Select(DrawOf)] }
            : null;

    /// <summary>A range too long to be written out is kept as an empty one, which no rule accepts.</summary>
    private static Draw DrawOf(string word) =>
        Value.Numbers($"[{word}]") is [var low, var high, var drawn]
            ? new Draw(low, high, drawn)
            : new Draw(BigInteger.One, 0, 0);
}
