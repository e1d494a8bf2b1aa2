using System.Runtime.InteropServices;
using Lab5.Grading.Rubrics;

namespace Lab5.Grading.Running;

/// <summary>How the worker for C# is started, and how its death is read.</summary>
internal static class CSharpWorker
{
    private const string Assembly = "Lab5.Worker.dll";

    private static readonly string[] Files =
        [Assembly, "Lab5.Worker.runtimeconfig.json", "Lab5.Worker.deps.json", "Lab5.Contracts.dll"];

    private static readonly string Folder = FindFolder();

    public static WorkerProgram Under(Limits limits)
    {
        string runtime = $"/dotnet/shared/Microsoft.NETCore.App/{Path.GetFileName(Dotnet.RuntimeFolder)}";
        return new WorkerProgram(
            Dotnet.Exec([Path.Combine(Folder, Assembly)], heapBytes: (long)limits.MemoryMegabytes << 20),
            Mounts:
            [
                new(Dotnet.Host, "/dotnet/dotnet"),
                new(Path.Combine(Dotnet.Folder, "host"), "/dotnet/host"),
                new(Dotnet.RuntimeFolder, runtime),
                .. Files.Select(file => new Mount(Path.Combine(Folder, file), $"/worker/{file}")),
            ],
            WordsInSandbox: ["/dotnet/dotnet", "exec", $"/worker/{Assembly}"],
            CauseOfDeath);
    }

    /// <summary>A packed tool has a precompiled worker for the system that packed it.</summary>
    private static string FindFolder()
    {
        string precompiled = Path.Combine(Installation.Folder, "runtimes", RuntimeInformation.RuntimeIdentifier);
        return File.Exists(Path.Combine(precompiled, Assembly)) ? precompiled : Installation.Folder;
    }

    /// <summary>The runtime always says why it ends a process. One that is killed from outside says nothing.</summary>
    private static Answer? CauseOfDeath(string errorOutput)
    {
        return errorOutput switch
        {
            _ when Says("Stack overflow") => new Answer(AnswerKind.StackOverflow),
            _ when Says("Out of memory") => new Answer(AnswerKind.OutOfMemory),
            _ when Says("Assertion failed") => new Answer(AnswerKind.Died) { Detail = "Debug.Assert" },
            _ when Says("Process terminated") || Says("AccessViolationException") => new Answer(AnswerKind.Died),
            _ => null,
        };

        bool Says(string words) => errorOutput.Contains(words, StringComparison.OrdinalIgnoreCase);
    }
}
