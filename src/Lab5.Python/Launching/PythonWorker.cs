using System.Text.RegularExpressions;
using Lab5.Grading;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Running;
using Lab5.Grading.Submissions;

namespace Lab5.Python.Launching;

/// <summary>How the worker for Python is started, and how its death is read.</summary>
internal static partial class PythonWorker
{
    /// <summary>No packages but the standard library, no files of byte code, no warnings, and UTF-8.</summary>
    private static readonly string[] Options = ["-S", "-B", "-W", "ignore", "-X", "utf8"];

    private static readonly string Folder = Path.Combine(Installation.Folder, PythonFiles.WorkerFolder);

    public static WorkerProgram On(Interpreter python)
    {
        // The order of a set of texts would differ from run to run.
        var environment = new Dictionary<string, string> { ["PYTHONHASHSEED"] = "0" };
        return new WorkerProgram(
            new ChildCommand([python.Executable, .. Options, Path.Combine(Folder, "main.py")], Folder, environment),
            Mounts:
            [
                .. python.Libraries.Append(python.Executable).Select(path => new Mount(path, path)),
                new(Folder, "/worker"),
            ],
            WordsInSandbox: [python.Executable, .. Options, "/worker/main.py"],
            CauseOfDeath);
    }

    /// <summary>On Linux the worker limits its own memory. On Windows that is done from outside.</summary>
    public static WorkerProgram Under(Limits limits, WorkerProgram worker)
    {
        const long InterpreterAndStackMegabytes = 96;
        long bytes = (limits.MemoryMegabytes + InterpreterAndStackMegabytes) << 20;
        return worker with { Command = worker.Command with { BytesOnWindows = bytes } };
    }

    /// <summary>The module faulthandler says why it ends a process. One killed from outside says nothing.</summary>
    private static Answer? CauseOfDeath(string errorOutput)
    {
        AnswerKind? kind = errorOutput switch
        {
            _ when Says("stack overflow") => AnswerKind.StackOverflow,
            _ when Says("MemoryError") || Says("out of memory") => AnswerKind.OutOfMemory,
            _ when Says("Fatal Python error") || Says("Windows fatal exception") => AnswerKind.Died,
            _ when Says("Stack (most recent call first)") || Says("Timeout (") => AnswerKind.Timeout,
            _ => null,
        };
        Match topLevel = TopLevelFrame().Match(errorOutput);
        string? place = topLevel.Success ? topLevel.Result("$1,$2") : null;
        return kind is null ? null : new Answer(kind.Value) { WorkerPlace = place };

        bool Says(string words) => errorOutput.Contains(words, StringComparison.OrdinalIgnoreCase);
    }

    [GeneratedRegex("""File "<part (\d+)>", line (\d+) in <module>""")]
    private static partial Regex TopLevelFrame();
}
