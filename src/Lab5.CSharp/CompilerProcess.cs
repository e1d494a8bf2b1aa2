using System.Text.Json;
using Lab5.Compiler;

namespace Lab5.Grading.Running;

/// <summary>The one warm compiler. It starts when first needed, and again whenever a source has killed it.</summary>
internal sealed class CompilerProcess : IDisposable
{
    /// <summary>About twice what the largest source that is read needs. An ordinary one takes under 100 MB.</summary>
    private const long HeapBytes = 1536L << 20;

    private const int CulpritsSought = 3;
    private const int Tries = 3;

    private static readonly string[] SignsOfTooMuch = [TooMuchSource.Notice, "Stack overflow", "Out of memory"];

    private readonly SemaphoreSlim turn = new(1);
    private ChildProcess? process;
    private StreamReader? output;
    private bool diedWithoutCause;

    public void Prepare()
    {
        if (turn.Wait(0))
        {
            try
            {
                Start();
            }
            finally
            {
                turn.Release();
            }
        }
    }

    /// <summary>Compiles a submission. What is too much for the compiler is found, and left out.</summary>
    /// <exception cref="WorkRefusedException">No few pieces are the cause.</exception>
    public Compiled Compile(Order order, CancellationToken cancel)
    {
        while (true)
        {
            Progress last = Send(order, cancel);
            if (last.Result is Compiled compiled)
            {
                return compiled;
            }

            order = order with { Careful = true, Culprits = order.Careful ? Blame(order, last.At) : [] };
        }
    }

    /// <summary>Any other request.</summary>
    /// <returns>Null if the source is too much for the compiler.</returns>
    public TResult? Ask<TResult>(Request request, CancellationToken cancel)
        where TResult : Result => (TResult?)Send(request, cancel).Result;

    public void Dispose()
    {
        Stop();
        turn.Dispose();
    }

    /// <summary>Adds the piece that the compiler died on. If it did so before, its whole file is added.</summary>
    private static Place[] Blame(Order order, Place? culprit)
    {
        if (culprit is null || culprit == Place.Nowhere || order.Culprits.Count == CulpritsSought)
        {
            CodeFile? largest = order.Files.MaxBy(file => file.Text.Length);
            throw new WorkRefusedException(
                "The source is too large, too deep or too slow for the compiler, so it gets no score. "
                + $"Its largest file is '{largest?.Path}'. Leave out generated code, and send it again.");
        }

        return [.. order.Culprits, order.Culprits.Contains(culprit) ? culprit with { Line = 0 } : culprit];
    }

    /// <returns>The result or, if the source was too much for the compiler, the last place announced.</returns>
    private Progress Send(Request request, CancellationToken cancel)
    {
        turn.Wait(cancel);
        try
        {
            for (int tried = 1; ; tried++)
            {
                Progress last = Converse(request, cancel);
                if (last.Result is not null)
                {
                    return last;
                }

                string complaint = process!.ErrorOutput().Trim();
                Stop();
                cancel.ThrowIfCancellationRequested();
                if (SignsOfTooMuch.Any(sign => complaint.Contains(sign, StringComparison.OrdinalIgnoreCase)))
                {
                    return last;
                }

                // The source is not the cause, so no file is blamed.
                diedWithoutCause = true;
                if (tried == Tries)
                {
                    string cause = complaint.Length == 0 ? "it was ended from outside." : complaint;
                    throw new GraderFaultException($"The compiler died {Tries} times in a row: {cause}");
                }
            }
        }
        finally
        {
            turn.Release();
        }
    }

    /// <returns>The compiler's last line.</returns>
    private Progress Converse(Request request, CancellationToken cancel)
    {
        Start();
        process!.Send(JsonSerializer.Serialize(request, ProtocolShapes.Default.Request));

        // A quick compilation is let finish, so that the compiler stays warm.
        using var outdated = new CancellationTokenSource();
        using CancellationTokenRegistration waiting = cancel.Register(() => outdated.CancelAfter(1000));
        using CancellationTokenRegistration killing = outdated.Token.Register(process.Kill);
        var last = new Progress();
        while (last.Result is null && ReadProgress() is { } next)
        {
            last = next;
            if (last.Fault is not null)
            {
                Stop();
                throw new GraderFaultException($"The compiler failed: {last.Fault}");
            }
        }

        return last;
    }

    /// <returns>Null at the end of the output, which may come in the middle of a line.</returns>
    private Progress? ReadProgress()
    {
        try
        {
            string? line = output!.ReadLine();
            return line is null ? null : JsonSerializer.Deserialize(line, ProtocolShapes.Default.Progress);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private void Start()
    {
        if (process is not null)
        {
            return;
        }

        // The tool's list of assemblies knows their precompiled copies.
        string list = Path.Combine(Installation.Folder, "lab5.deps.json");
        string[] options = File.Exists(list) ? ["--depsfile", list] : [];
        string compiler = Path.Combine(Installation.Folder, "Lab5.Compiler.dll");
        process = new ChildProcess(ProfileCache.AddTo(Dotnet.Exec(compiler, options, HeapBytes), diedWithoutCause));
        output = new StreamReader(process.Output);
        diedWithoutCause = false;
    }

    private void Stop()
    {
        process?.Dispose();
        output?.Dispose();
        (process, output) = (null, null);
    }
}
