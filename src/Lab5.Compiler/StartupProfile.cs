using System.Runtime;

namespace Lab5.Compiler;

/// <summary>
/// A list of the methods that a first compilation needs. With it, .NET prepares them on another core, and the
/// compiler starts in about three fifths of the time. It holds nothing of any submission.
/// </summary>
internal sealed class StartupProfile
{
    private string? wanted;

    /// <summary>Plays the file that the grader names, or records it if there is none yet.</summary>
    public StartupProfile()
    {
        if (Environment.GetEnvironmentVariable(ProfileVariables.File) is not { } file)
        {
            return;
        }

        if (Environment.GetEnvironmentVariable(ProfileVariables.PlayOnly) is null)
        {
            wanted = file;
        }

        ProfileOptimization.SetProfileRoot(Path.GetDirectoryName(file)!);
        ProfileOptimization.StartProfile(Path.GetFileName(wanted is null ? file : RecordingOf(file)));
    }

    /// <summary>Ends a recording, and keeps it.</summary>
    public void Save()
    {
        if (wanted is null)
        {
            return;
        }

        try
        {
            ProfileOptimization.StartProfile(null);
            File.Move(RecordingOf(wanted), wanted, overwrite: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The folder is read-only, or the machine has one core. The next start is only as slow as this one.
        }

        wanted = null;
    }

    /// <summary>Compilers may run side by side, so each records under a name of its own.</summary>
    private static string RecordingOf(string file) => $"{file}.{Environment.ProcessId}";
}
