namespace Lab5.Grading.Running;

/// <summary>Starts workers, inside bubblewrap where the machine allows it.</summary>
/// <param name="notice">Told once if there is no sandbox.</param>
internal sealed class Sandbox(bool required, Action<string> notice)
{
    private const string Worker = "Lab5.Worker.dll";

    private static readonly string[] WorkerFiles = [Worker, "Lab5.Worker.runtimeconfig.json", "Lab5.Worker.deps.json", "Lab5.Contracts.dll"];
    private static readonly string[] SystemLibraries = ["/lib", "/lib64", "/usr/lib", "/usr/lib64", "/etc/ld.so.cache"];

    private readonly Lock gate = new();
    private string[]? command;

    /// <summary>The worker must be used on this thread, and the thread must outlive it: bubblewrap ends with the thread that started it.</summary>
    /// <exception cref="InputException">The sandbox is required and cannot be had.</exception>
    public WorkerProcess Start(long heapBytes)
    {
        lock (gate)
        {
            if (command is null)
            {
                return StartFirst(heapBytes);
            }
        }

        return new WorkerProcess(command, heapBytes);
    }

    private static string? FindBubblewrap() =>
        Environment.GetEnvironmentVariable("PATH")?.Split(Path.PathSeparator).Where(Path.IsPathRooted).Select(folder => Path.Combine(folder, "bwrap")).FirstOrDefault(File.Exists);

    /// <summary>The worker sees the runtime, the system's libraries and its own four files, all read-only, and nothing else.</summary>
    private static string[] Wrapped(string bubblewrap) =>
    [
        bubblewrap, "--unshare-all", "--die-with-parent", "--new-session", "--cap-drop", "ALL",
        .. SystemLibraries.SelectMany(path => new[] { "--ro-bind-try", path, path }),
        "--ro-bind", ChildProcess.Dotnet, "/dotnet/dotnet",
        "--ro-bind", Path.Combine(ChildProcess.DotnetFolder, "host"), "/dotnet/host",
        "--ro-bind", ChildProcess.RuntimeFolder, "/dotnet/shared/Microsoft.NETCore.App/" + Path.GetFileName(ChildProcess.RuntimeFolder),
        .. WorkerFiles.SelectMany(file => new[] { "--ro-bind", Path.Combine(Installation.WorkerFolder, file), "/worker/" + file }),
        "--proc", "/proc", "--dev", "/dev", "--remount-ro", "/proc", "--remount-ro", "/dev", "--remount-ro", "/", "--chdir", "/",
        "/dotnet/dotnet", "exec", "/worker/" + Worker,
    ];

    /// <summary>The only sure way to learn whether bubblewrap works here is to try it.</summary>
    private WorkerProcess StartFirst(long heapBytes)
    {
        string obstacle = OperatingSystem.IsLinux() ? "bubblewrap is not installed" : "bubblewrap needs Linux";
        if (OperatingSystem.IsLinux() && FindBubblewrap() is { } bubblewrap)
        {
            WorkerProcess? worker = null;
            try
            {
                worker = new WorkerProcess(Wrapped(bubblewrap), heapBytes);
                worker.WaitUntilReady();
                command = Wrapped(bubblewrap);
                return worker;
            }
            catch (GraderFaultException failure)
            {
                worker?.Dispose();
                obstacle = $"bubblewrap cannot start here ({failure.Message})";
            }
        }

        if (required)
        {
            throw new InputException($"--require-sandbox was given, but {obstacle}.");
        }

        notice($"No sandbox: {obstacle}. The allow-list and the limits still hold.");
        command = [ChildProcess.Dotnet, "exec", Path.Combine(Installation.WorkerFolder, Worker)];
        return new WorkerProcess(command, heapBytes);
    }
}
