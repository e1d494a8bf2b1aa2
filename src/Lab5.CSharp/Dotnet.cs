using System.Runtime.InteropServices;

namespace Lab5.Grading.Running;

/// <summary>The .NET that runs the grader, its compiler and workers: the machine's, or a standalone build's.</summary>
internal static class Dotnet
{
    private static readonly string Exe = OperatingSystem.IsWindows() ? ".exe" : "";

    public static string RuntimeFolder { get; } = Path.GetDirectoryName(typeof(object).Assembly.Location)!;

    /// <summary>The runtime lies in <c>shared/Microsoft.NETCore.App/VERSION</c> below this.</summary>
    public static string Folder { get; } = Path.GetFullPath(Path.Combine(RuntimeFolder, "..", "..", ".."));

    /// <summary>The command <c>dotnet</c>. A standalone build has none.</summary>
    public static string Host { get; } = Path.Combine(Folder, "dotnet" + Exe);

    /// <summary>The tool's files that are for this system alone. A kit and a plain build have no such folder.</summary>
    public static string SystemFolder { get; } =
        Path.Combine(Installation.Folder, "runtimes", RuntimeInformation.RuntimeIdentifier);

    /// <summary>The program by which a standalone build runs this assembly. Null where <c>dotnet</c> runs it.</summary>
    public static string? StarterOf(string assembly)
    {
        string starter = Path.Combine(SystemFolder, Path.GetFileNameWithoutExtension(assembly) + Exe);
        return !File.Exists(Host) && File.Exists(starter) ? starter : null;
    }

    /// <summary>The command that runs one of the tool's assemblies.</summary>
    /// <param name="options">Those of <c>dotnet exec</c>, which a starter takes too.</param>
    public static ChildCommand Exec(string assembly, IEnumerable<string> options, long heapBytes)
    {
        var environment = new Dictionary<string, string>
        {
            // Diagnostics would leave sockets in the temporary folder.
            ["DOTNET_EnableDiagnostics"] = "0",

            // A limit on address space would stop the runtime from starting, so the runtime bounds its own heap.
            ["DOTNET_GCHeapHardLimit"] = FormattableString.Invariant($"{heapBytes:x}"),
        };
        string? starter = StarterOf(assembly);
        string[] words = starter is not null ? [starter, .. options] : [Host, "exec", .. options, assembly];
        return new ChildCommand(words, RuntimeFolder, environment);
    }
}
