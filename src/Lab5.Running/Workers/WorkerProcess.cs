namespace Lab5.Grading.Running;

/// <summary>The grader's side of the line protocol, for one worker.</summary>
internal sealed class WorkerProcess : IDisposable
{
    private const string Borrow = "borrow\t";
    private const string Fault = "fault\t";
    private const string EndedFromOutside = "the worker was ended from outside";
    private const string StoodStill = "the worker stood still";

    /// <summary>How long the grader waits beyond the worker's own limits. Running out of it is never a score.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private readonly ChildProcess process;
    private readonly WorkerProgram program;
    private readonly Replies replies;
    private readonly Dictionary<string, Answer> commonReplies = [];
    private bool ready;

    public WorkerProcess(ChildCommand command, WorkerProgram program)
    {
        string token = Guid.NewGuid().ToString("N")[20..];
        this.program = program;
        process = new ChildProcess(command);
        replies = new Replies(process.Output, token);
        process.Send($"hello {token}");
    }

    public enum Ending
    {
        /// <summary>The worker is ready for more.</summary>
        Done,

        /// <summary>It is gone, and its last answer says why.</summary>
        Explained,

        /// <summary>The student's code ended it. Unless it was careful, its unsent answers are lost.</summary>
        Sudden,
    }

    /// <exception cref="GraderFaultException">No worker starts.</exception>
    public static WorkerProcess StartReady(Func<WorkerProcess> start) => WorkerLostException.Retrying(() =>
    {
        WorkerProcess worker = start();
        try
        {
            worker.WaitUntilReady();
            return worker;
        }
        catch
        {
            worker.Dispose();
            throw;
        }
    });

    /// <summary>Sends an order that has no reply.</summary>
    /// <exception cref="GraderFaultException">The worker does not start. No student's code has run yet.</exception>
    /// <exception cref="WorkerLostException">It was ended while it started.</exception>
    public void Send(string order)
    {
        WaitUntilReady();
        process.Send(order);
    }

    /// <param name="careful">Have each answer sent at once, so that a sudden death shows which call caused it.</param>
    /// <exception cref="WorkerLostException">It is gone, and the student's code is not the cause.</exception>
    public (List<Answer> Answers, Ending Ending) Ask(Batch batch, bool careful, CancellationToken cancel)
    {
        long checkMilliseconds = (long)batch.CallMilliseconds * Batch.CallsPerCheck;
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        stop.CancelAfter(Patience + TimeSpan.FromMilliseconds(10 * checkMilliseconds));
        using CancellationTokenRegistration killing = stop.Token.Register(process.Kill);

        string manner = careful ? "careful" : "quick";
        string limits = FormattableString.Invariant($"{batch.Count} {batch.CallMilliseconds} {checkMilliseconds}");
        Send($"{batch.Order} {limits} {manner}");
        process.Send(batch.Lines);
        var answers = new List<Answer>(batch.Count);
        string? lastLine = Read(batch, answers);
        cancel.ThrowIfCancellationRequested();

        bool endsInAccident = answers is [.., { IsFinished: false }];
        if (lastLine == "done" && (endsInAccident || answers.Count == batch.Count))
        {
            return (answers, Ending.Done);
        }

        Answer? cause = program.CauseOfDeath(process.ErrorOutput());
        if (lastLine == "gone" && endsInAccident)
        {
            // A runtime takes its time to print an overflow, and the worker may have called that a timeout.
            answers[^1] = cause is { Kind: AnswerKind.StackOverflow } ? cause : answers[^1];
            return (answers, Ending.Explained);
        }

        // Only the student's code can put a wrong line behind the token.
        cause ??= lastLine is null ? null : new Answer(AnswerKind.Died);
        if (cause is null)
        {
            throw new WorkerLostException(stop.IsCancellationRequested ? StoodStill : EndedFromOutside);
        }

        answers.Add(cause);
        return (answers, Ending.Sudden);
    }

    public void Dispose() => process.Dispose();

    private void WaitUntilReady()
    {
        if (ready)
        {
            return;
        }

        using var late = new Timer(_ => process.Kill(), null, Patience, Timeout.InfiniteTimeSpan);
        ready = replies.Next() == "ready";
        if (!ready)
        {
            string complaint = process.ErrorOutput().Trim();
            throw complaint.Length == 0
                ? new WorkerLostException(EndedFromOutside)
                : new GraderFaultException($"The worker did not start: {complaint}");
        }
    }

    /// <returns>The line that ended the answers, or null if the output ended.</returns>
    private string? Read(Batch batch, List<Answer> answers)
    {
        while (replies.Next() is { } reply)
        {
            if (reply.StartsWith(Borrow, StringComparison.Ordinal))
            {
                process.Send(LentCalls.Answer(batch.Lending, reply[Borrow.Length..]));
            }
            else if (reply.StartsWith(Fault, StringComparison.Ordinal))
            {
                string? detail = Reply.Parse($"exception\t{reply[Fault.Length..]}")?.Detail;
                throw new GraderFaultException($"The worker failed: {detail}");
            }
            else if (answers.Count <= batch.Count && Parse(reply) is { } answer)
            {
                answers.Add(answer);
            }
            else
            {
                return reply;
            }
        }

        return null;
    }

    /// <summary>Most replies are one of a few short ones, which are parsed once.</summary>
    private Answer? Parse(string reply)
    {
        const int ShortReply = 32, RepliesRemembered = 256;
        if (commonReplies.TryGetValue(reply, out Answer? answer))
        {
            return answer;
        }

        answer = Reply.Parse(reply);
        if (answer is not null && reply.Length <= ShortReply && commonReplies.Count < RepliesRemembered)
        {
            commonReplies[reply] = answer;
        }

        return answer;
    }
}
