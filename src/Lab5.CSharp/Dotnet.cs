namespace Lab5.Grading.Running;

/// <summary>The .NET installation that runs the grader, and so its compiler and workers.</summary>
internal static class Dotnet
{
    public static string RuntimeFolder { get; } = Path.GetDirectoryName(typeof(object).Assembly.Location)!;

    /// <summary>The runtime lies in <c>shared/Microsoft.NETCore.App/VERSION</c> below this.</summary>
    public static string Folder { get; } = Path.GetFullPath(Path.Combine(RuntimeFolder, "..", "..", ".."));

    public static string Host { get; } = Path.Combine(Folder, OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet");

    /// <summary>The command <c>dotnet exec</c> with these arguments.</summary>
    public static ChildCommand Exec(IEnumerable<string> arguments, long heapBytes)
    {
        var environment = new Dictionary<string, string>
        {
            // Diagnostics would leave sockets in the temporary folder.
            ["DOTNET_EnableDiagnostics"] = "0",

            // A limit on address space would stop the runtime from starting, so the runtime bounds its own heap.
            ["DOTNET_GCHeapHardLimit"] = FormattableString.Invariant($"{heapBytes:x}"),
        };
        return new ChildCommand([Host, "exec", .. arguments], RuntimeFolder, environment);
    }
}
