namespace Lab5.Grading.Running;

/// <summary>All that differs between the workers of two languages.</summary>
/// <param name="Command">Starts it with no sandbox.</param>
/// <param name="Mounts">The files and folders that it needs to see in the sandbox.</param>
/// <param name="WordsInSandbox">The program and its arguments, by the paths inside the sandbox.</param>
/// <param name="CauseOfDeath">
/// Reads a dead worker's standard error. It gives the accident if that shows that the student's code ended the
/// process, and otherwise null.
/// </param>
internal sealed record WorkerProgram(
    ChildCommand Command,
    IReadOnlyList<Mount> Mounts,
    IReadOnlyList<string> WordsInSandbox,
    Func<string, Answer?> CauseOfDeath);

/// <summary>A file or folder of the machine, and the path at which the sandbox shows it, read-only.</summary>
internal sealed record Mount(string Outside, string Inside);
