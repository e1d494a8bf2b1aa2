using System.Text;
using Lab5.Compiler;

namespace Lab5.Grading.Running;

/// <summary>The grader's side of the line protocol, for one worker.</summary>
internal sealed class WorkerProcess : IDisposable
{
    /// <summary>Behind the worker's own limits, in case it cannot apply them. No score should ever depend on it.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private readonly ChildProcess process;
    private readonly Replies replies;
    private readonly Dictionary<string, Answer> seen = [];
    private bool ready;

    public WorkerProcess(IReadOnlyList<string> command, long heapBytes)
    {
        string token = Guid.NewGuid().ToString("N")[20..];
        process = new ChildProcess(command, heapBytes);
        replies = new Replies(process.Output, token);
        process.Send($"hello {token}");
    }

    public enum Ending
    {
        /// <summary>The worker is ready for more.</summary>
        Done,

        /// <summary>It is gone, and its last answer says why.</summary>
        Explained,

        /// <summary>It is gone, and unless it was careful, so are the answers that it had not sent yet.</summary>
        Sudden,
    }

    /// <exception cref="GraderFaultException">The worker does not start. No student's code has run yet.</exception>
    public void WaitUntilReady()
    {
        using var late = new Timer(_ => process.Kill(), null, Patience, Timeout.InfiniteTimeSpan);
        if (!ready && replies.Next() != "ready")
        {
            throw new GraderFaultException($"The worker did not start: {process.LastWords().Trim()}");
        }

        ready = true;
    }

    public void Load(byte[] assembly)
    {
        WaitUntilReady();
        process.Send($"load {Convert.ToBase64String(assembly)}");
    }

    public void Begin(Type contract, TaskClass answering) =>
        process.Send(string.Join(' ', answering.Barriers.Prepend(answering.Token).Select(number => Worker.Values.Write(number)).Prepend($"task {contract.FullName}")));

    public (List<Answer> Answers, Ending Ending) Ask(Batch batch, bool careful, CancellationToken cancel)
    {
        int checkMilliseconds = batch.CallMilliseconds * Batch.CallsPerCheck;
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        stop.CancelAfter(Patience + TimeSpan.FromMilliseconds(10.0 * checkMilliseconds));
        using CancellationTokenRegistration killing = stop.Token.Register(process.Kill);

        string order = FormattableString.Invariant($"ask {batch.Count} {batch.CallMilliseconds} {checkMilliseconds} {(careful ? "careful" : "quick")}\n");
        process.Send(Encoding.ASCII.GetBytes(order));
        process.Send(batch.Lines);
        var answers = new List<Answer>(batch.Count);
        string? last = Read(batch, answers);
        cancel.ThrowIfCancellationRequested();

        bool stopped = answers is [.., { Kind: not (AnswerKind.Value or AnswerKind.Refusal) }];
        if (last == "done" && (stopped || answers.Count == batch.Count))
        {
            return (answers, Ending.Done);
        }

        // The runtime takes its time to print an overflow, and the watchdog may have spoken meanwhile.
        string lastWords = process.LastWords();
        bool overflow = lastWords.Contains("Stack overflow", StringComparison.Ordinal);
        if (last == "gone" && stopped)
        {
            answers[^1] = overflow ? new Answer(AnswerKind.StackOverflow) : answers[^1];
            return (answers, Ending.Explained);
        }

        answers.Add(new Answer(overflow ? AnswerKind.StackOverflow
            : lastWords.Contains("Out of memory", StringComparison.OrdinalIgnoreCase) ? AnswerKind.OutOfMemory
            : stop.IsCancellationRequested ? AnswerKind.Asleep
            : AnswerKind.Died)
        {
            // Debug.Assert ends the process with these words, and then its own message.
            Detail = lastWords.Contains("Assertion failed", StringComparison.OrdinalIgnoreCase) ? "Debug.Assert" : "",
        });
        return (answers, Ending.Sudden);
    }

    public void Dispose() => process.Dispose();

    /// <returns>The line that ended the answers, or null if the output ended.</returns>
    private string? Read(Batch batch, List<Answer> answers)
    {
        const int ShortReply = 32, RepliesRemembered = 256;
        while (replies.Next() is { } reply)
        {
            if (reply.StartsWith("borrow\t", StringComparison.Ordinal))
            {
                process.Send(Batch.Lend(batch.Loan, reply["borrow\t".Length..]));
                continue;
            }

            if (reply.StartsWith("fault\t", StringComparison.Ordinal))
            {
                throw new GraderFaultException($"The worker failed: {Replies.Parse("exception" + reply["fault".Length..])?.Detail}");
            }

            // Most replies are one of a few, such as "Composite".
            if ((seen.GetValueOrDefault(reply) ?? Replies.Parse(reply)) is not { } answer || answers.Count > batch.Count)
            {
                return reply;
            }

            if (reply.Length <= ShortReply && seen.Count < RepliesRemembered)
            {
                seen[reply] = answer;
            }

            answers.Add(answer);
        }

        return null;
    }
}
