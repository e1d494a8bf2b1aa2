using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace Lab5.Grading.Running;

/// <summary>One of our own programs, run with none of the grader's environment and a bounded heap.</summary>
internal sealed class ChildProcess : IDisposable
{
    private const int ErrorsKept = 4096;

    private readonly Process process;
    private readonly Thread errorReader;
    private readonly byte[] errors = new byte[ErrorsKept];
    private int errorLength;

    /// <param name="command">The program and its arguments.</param>
    public ChildProcess(IReadOnlyList<string> command, long heapBytes)
    {
        var start = new ProcessStartInfo(command[0], command.Skip(1))
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = Encoding.Latin1,
            WorkingDirectory = RuntimeFolder,
        };
        start.Environment.Clear();
        if (Environment.GetEnvironmentVariable("SystemRoot") is { } windows)
        {
            start.Environment["SystemRoot"] = windows;
        }

        // Diagnostics would leave sockets in the temporary folder. A limit on address space would stop the runtime from starting.
        start.Environment["DOTNET_EnableDiagnostics"] = "0";
        start.Environment["DOTNET_GCHeapHardLimit"] = FormattableString.Invariant($"{heapBytes:x}");
        try
        {
            process = Process.Start(start)!;
        }
        catch (Win32Exception error)
        {
            throw new GraderFaultException($"Cannot start {command[0]}: {error.Message}", error);
        }

        errorReader = new Thread(ReadErrors) { IsBackground = true };
        errorReader.Start();
    }

    public static string RuntimeFolder { get; } = Path.GetDirectoryName(typeof(object).Assembly.Location)!;

    /// <summary>The runtime lies in <c>shared/Microsoft.NETCore.App/VERSION</c> below this.</summary>
    public static string DotnetFolder { get; } = Path.GetFullPath(Path.Combine(RuntimeFolder, "..", "..", ".."));

    public static string Dotnet { get; } = Path.Combine(DotnetFolder, OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet");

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
    public string LastWords()
    {
        Kill();
        errorReader.Join(TimeSpan.FromSeconds(5));
        return Encoding.UTF8.GetString(errors, 0, errorLength);
    }

    public void Dispose()
    {
        Kill();
        process.WaitForExit();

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
