namespace Lab5.Grading;

/// <summary>Where the tool's own files are.</summary>
public static class Installation
{
    /// <summary>
    /// The folder with the worker, the compiler and the texts. A student's test project runs from
    /// its own folder, and points here with the runtime setting <c>Lab5.Tool</c>.
    /// </summary>
    public static string Folder { get; } = AppContext.GetData("Lab5.Tool") as string ?? AppContext.BaseDirectory;

    public static string Version { get; } =
        typeof(Installation).Assembly.GetName().Version?.ToString(3)
        ?? throw new GraderFaultException("The assembly has no version.");
}
