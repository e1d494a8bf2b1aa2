using System.Diagnostics;

namespace Lab5.Commands;

/// <summary>
/// On Linux and macOS the runtime opens a socket and two pipes in the temporary folder, for debuggers and profilers.
/// A killed process leaves them behind, and only an environment variable can switch them off.
/// </summary>
internal static class RuntimeSockets
{
    public static void Remove()
    {
        if (OperatingSystem.IsWindows() || Debugger.IsAttached)
        {
            return;
        }

        try
        {
            foreach (string kind in (string[])["dotnet-diagnostic", "clr-debug-pipe"])
            {
                Array.ForEach(Directory.GetFiles(Path.GetTempPath(), $"{kind}-{Environment.ProcessId}-*"), File.Delete);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Without a temporary folder there is nothing to leave behind.
        }
    }
}
