using System.Text.Json;
using Lab5.Compiler;

namespace Lab5.Grading.Running;

/// <summary>The one warm compiler. It starts when first needed, and again whenever a source has killed it.</summary>
internal sealed class CompilerProcess : IDisposable
{
    private const long HeapBytes = 640L << 20;
    private const int CulpritsSought = 3;

    private readonly SemaphoreSlim turn = new(1);
    private ChildProcess? process;
    private StreamReader? output;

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

    public Compiled Compile(Order order, CancellationToken cancel)
    {
        turn.Wait(cancel);
        try
        {
            Compiled? result;
            Place? culprit;
            while (((result, culprit) = Send(order, cancel)).result is null)
            {
                order = order with { Careful = true, Culprits = order.Careful ? Blame(order, culprit) : [] };
            }

            return result!;
        }
        finally
        {
            turn.Release();
        }
    }

    public void Dispose()
    {
        Stop();
        turn.Dispose();
    }

    /// <summary>Leaves out the body, or else the file, that the compiler died on; and when that keeps failing, every file.</summary>
    private static Place[] Blame(Order order, Place? culprit)
    {
        if (culprit is { File.Length: > 0 } && order.Culprits.Count < CulpritsSought)
        {
            return [.. order.Culprits, order.Culprits.Contains(culprit) ? culprit with { Line = 0 } : culprit];
        }

        Place[] all = [.. order.Files.Select(file => new Place(file.Path, 0))];
        return all.All(order.Culprits.Contains) ? throw new GraderFaultException("The compiler cannot compile even an empty program within its limits.") : all;
    }

    private (Compiled? Result, Place? Last) Send(Order order, CancellationToken cancel)
    {
        Start();
        process!.Send(JsonSerializer.Serialize(order, ProtocolShapes.Default.Order));

        // A quick compilation is let finish, so that the compiler stays warm.
        using var outdated = new CancellationTokenSource();
        using CancellationTokenRegistration waiting = cancel.Register(() => outdated.CancelAfter(TimeSpan.FromSeconds(1)));
        using CancellationTokenRegistration killing = outdated.Token.Register(process.Kill);
        Place? last = null;
        while (output!.ReadLine() is { } line && line.EndsWith('}'))
        {
            Progress progress = JsonSerializer.Deserialize(line, ProtocolShapes.Default.Progress)!;
            if (progress.Fault is not null)
            {
                Stop();
                throw new GraderFaultException($"The compiler failed: {progress.Fault}");
            }

            if (progress.Result is not null)
            {
                return (progress.Result, null);
            }

            last = progress.At;
        }

        string lastWords = process.LastWords();
        Stop();
        cancel.ThrowIfCancellationRequested();
        bool overwhelmed = new[] { Overwhelmed.Notice, "Stack overflow", "Out of memory" }.Any(sign => lastWords.Contains(sign, StringComparison.OrdinalIgnoreCase));
        return overwhelmed || !order.Careful ? (null, last) : throw new GraderFaultException($"The compiler died: {lastWords.Trim()}");
    }

    private void Start()
    {
        // The tool's list of assemblies knows their precompiled copies.
        string list = Path.Combine(Installation.Folder, "lab5.deps.json");
        process ??= new ChildProcess([ChildProcess.Dotnet, "exec", .. File.Exists(list) ? ["--depsfile", list] : Array.Empty<string>(), Path.Combine(Installation.Folder, "Lab5.Compiler.dll")], HeapBytes);
        output ??= new StreamReader(process.Output);
    }

    private void Stop()
    {
        process?.Dispose();
        output?.Dispose();
        (process, output) = (null, null);
    }
}
