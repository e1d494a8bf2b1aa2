using Lab5.Grading.Rubrics;

namespace Lab5.Grading.Running;

/// <summary>How the worker for C# is started, and how its death is read.</summary>
internal static class CSharpWorker
{
    private const string Assembly = "Lab5.Worker.dll";

    private static readonly string[] Files =
        [Assembly, "Lab5.Worker.runtimeconfig.json", "Lab5.Worker.deps.json", "Lab5.Contracts.dll"];

    /// <summary>A package and a standalone build have a precompiled worker for their system.</summary>
    private static readonly string Folder =
        File.Exists(Path.Combine(Dotnet.SystemFolder, Assembly)) ? Dotnet.SystemFolder : Installation.Folder;

    public static WorkerProgram Under(Limits limits)
    {
        string runtime = $"/dotnet/shared/Microsoft.NETCore.App/{Path.GetFileName(Dotnet.RuntimeFolder)}";

        // A starter looks for .NET in ../../dotnet, which from /worker is /dotnet.
        string? starter = Dotnet.StarterOf(Assembly);
        Mount program = starter is null ? new(Dotnet.Host, "/dotnet/dotnet") : new(starter, "/worker/Lab5.Worker");
        string[] arguments = starter is null ? ["exec", $"/worker/{Assembly}"] : [];
        return new WorkerProgram(
            Dotnet.Exec(Path.Combine(Folder, Assembly), options: [], heapBytes: (long)limits.MemoryMegabytes << 20),
            Mounts:
            [
                program,
                new(Path.Combine(Dotnet.Folder, "host"), "/dotnet/host"),
                new(Dotnet.RuntimeFolder, runtime),
                .. Files.Select(file => new Mount(Path.Combine(Folder, file), $"/worker/{file}")),
            ],
            WordsInSandbox: [program.Inside, .. arguments],
            CauseOfDeath);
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
