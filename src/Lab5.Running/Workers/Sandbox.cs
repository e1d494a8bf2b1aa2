namespace Lab5.Grading.Running;

/// <summary>Starts workers, inside bubblewrap where the machine allows it.</summary>
/// <param name="notice">Told once if there is no sandbox.</param>
internal sealed class Sandbox(bool required, Action<string> notice)
{
    private static readonly string[] SystemLibraries = ["/lib", "/lib64", "/usr/lib", "/usr/lib64", "/etc/ld.so.cache"];

    private readonly Lock gate = new();
    private bool tried;
    private string? bubblewrap;

    /// <summary>Use the worker on this thread: bubblewrap ends with the thread that started it.</summary>
    /// <exception cref="InputException">The sandbox is required and cannot be had.</exception>
    public WorkerProcess Start(WorkerProgram program)
    {
        lock (gate)
        {
            if (!tried)
            {
                WorkerProcess first = StartFirst(program);
                tried = true;
                return first;
            }
        }

        return new WorkerProcess(bubblewrap is null ? program.Command : Wrapped(bubblewrap, program), program);
    }

    private static string? FindBubblewrap()
    {
        string[] folders = Environment.GetEnvironmentVariable("PATH")?.Split(Path.PathSeparator) ?? [];
        return folders.Where(Path.IsPathRooted)
            .Select(folder => Path.Combine(folder, "bwrap"))
            .FirstOrDefault(File.Exists);
    }

    /// <summary>The worker sees the system's libraries and its own mounts, all read-only, and nothing else.</summary>
    private static ChildCommand Wrapped(string bubblewrap, WorkerProgram program) => program.Command with
    {
        Words =
        [
            bubblewrap, "--unshare-all", "--die-with-parent", "--new-session", "--cap-drop", "ALL",
            .. SystemLibraries.SelectMany(path => new[] { "--ro-bind-try", path, path }),
            .. program.Mounts.SelectMany(mount => new[] { "--ro-bind", mount.Outside, mount.Inside }),
            "--proc", "/proc", "--dev", "/dev",
            "--remount-ro", "/proc", "--remount-ro", "/dev", "--remount-ro", "/", "--chdir", "/",
            .. program.WordsInSandbox,
        ],
    };

    /// <summary>The only sure way to learn whether bubblewrap works here is to try it.</summary>
    private WorkerProcess StartFirst(WorkerProgram program)
    {
        string reason = OperatingSystem.IsLinux() ? "bubblewrap is not installed" : "bubblewrap needs Linux";
        if (OperatingSystem.IsLinux() && FindBubblewrap() is { } found)
        {
            try
            {
                WorkerProcess worker = WorkerProcess.StartReady(() => new(Wrapped(found, program), program));
                bubblewrap = found;
                return worker;
            }
            catch (GraderFaultException failure) when (failure.InnerException is not WorkerLostException)
            {
                reason = $"bubblewrap cannot start here ({failure.Message})";
            }
        }

        if (required)
        {
            throw new InputException($"--require-sandbox was given, but {reason}.");
        }

        notice($"No sandbox: {reason}. The allow-list and the limits still hold.");
        return new WorkerProcess(program.Command, program);
    }
}
