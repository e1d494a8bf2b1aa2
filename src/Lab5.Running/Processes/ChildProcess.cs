using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace Lab5.Grading.Running;

/// <summary>How one of our own programs is started.</summary>
/// <param name="Words">The program and its arguments.</param>
/// <param name="Environment">All the variables that it gets.</param>
internal sealed record ChildCommand(
    IReadOnlyList<string> Words,
    string WorkingFolder,
    IReadOnlyDictionary<string, string> Environment)
{
    /// <summary>The most memory that Windows gives it, for a program that cannot set its own limit there.</summary>
    public long? BytesOnWindows { get; init; }
}

/// <summary>One of our own programs, run with none of the grader's environment.</summary>
internal sealed class ChildProcess : IDisposable
{
    private const int ErrorsKept = 4096;

    private readonly Process process;
    private readonly WindowsJob? job;
    private readonly Thread errorReader;
    private readonly byte[] errors = new byte[ErrorsKept];
    private int errorLength;

    public ChildProcess(ChildCommand command)
    {
        var start = new ProcessStartInfo(command.Words[0], command.Words.Skip(1))
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = Encoding.Latin1,
            WorkingDirectory = command.WorkingFolder,
        };
        start.Environment.Clear();
        if (Environment.GetEnvironmentVariable("SystemRoot") is { } windows)
        {
            start.Environment["SystemRoot"] = windows;
        }

        foreach ((string name, string value) in command.Environment)
        {
            start.Environment[name] = value;
        }

        try
        {
            process = Process.Start(start)!;
        }
        catch (Win32Exception error)
        {
            throw new GraderFaultException($"Cannot start {command.Words[0]}: {error.Message}", error);
        }

        job = OperatingSystem.IsWindows() ? WindowsJob.Around(process, command.BytesOnWindows) : null;
        errorReader = new Thread(ReadErrors) { IsBackground = true };
        errorReader.Start();
    }

    public Stream Output => process.StandardOutput.BaseStream;

    /// <summary>A process that has died takes nothing; its reader sees the end of the output.</summary>
    public void Send(ReadOnlySpan<byte> bytes)
    {
        try
        {
            process.StandardInput.BaseStream.Write(bytes);
            process.StandardInput.BaseStream.Flush();
        }
        catch (IOException)
        {
        }
    }

    public void Send(string line) => Send(Encoding.UTF8.GetBytes(line + "\n"));

    /// <summary>Safe from any thread, at any time.</summary>
    public void Kill()
    {
        try
        {
            process.Kill();
        }
        catch (Exception error) when (error is InvalidOperationException or Win32Exception)
        {
            // It is gone already.
        }
    }

    /// <summary>Ends the process, and gives the start of what it wrote to standard error.</summary>
    public string ErrorOutput()
    {
        Kill();
        errorReader.Join(TimeSpan.FromSeconds(5));
        return Encoding.UTF8.GetString(errors, 0, errorLength);
    }

    public void Dispose()
    {
        Kill();
        process.WaitForExit();
        job?.Dispose();

        // Disposing of the process leaves open the pipes that were used.
        process.StandardOutput.Dispose();
        try
        {
            process.StandardInput.Dispose();
        }
        catch (IOException)
        {
            // Closing flushes, and nobody is left to read.
        }

        process.Dispose();
    }

    private void ReadErrors()
    {
        try
        {
            using Stream stream = process.StandardError.BaseStream;
            errorLength = stream.ReadAtLeast(errors, errors.Length, throwOnEndOfStream: false);
            stream.CopyTo(Stream.Null);
        }
        catch (Exception error) when (error is IOException or InvalidOperationException)
        {
            // The process was disposed of first.
        }
    }
}
