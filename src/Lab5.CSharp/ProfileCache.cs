using Lab5.Compiler;

namespace Lab5.Grading.Running;

/// <summary>The compiler's start-up profile in the user's cache. Without it the compiler only starts slower.</summary>
internal static class ProfileCache
{
    private static readonly TimeSpan KeptFor = TimeSpan.FromDays(30);

    /// <summary>A profile fits one build of the compiler on one runtime.</summary>
    private static string Name =>
        $"compiler-{typeof(Order).Module.ModuleVersionId:N}-{Environment.Version}.profile";

    private static string Folder
    {
        get
        {
            string cache = OperatingSystem.IsWindows()
                ? Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData)
                : Environment.GetEnvironmentVariable("XDG_CACHE_HOME")
                    ?? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".cache");
            return Path.Combine(cache, "lab5");
        }
    }

    /// <summary>The compiler's command, told to play the profile or to record it.</summary>
    /// <param name="afresh">Throws the profile away first, in case that is what killed the last compiler.</param>
    public static ChildCommand AddTo(ChildCommand command, bool afresh)
    {
        string file = Path.Combine(Folder, Name);
        var environment = new Dictionary<string, string>(command.Environment) { [ProfileVariables.File] = file };
        if (File.Exists(file) && !afresh)
        {
            environment[ProfileVariables.PlayOnly] = "1";
            return command with { Environment = environment };
        }

        bool canRecord = Path.IsPathRooted(file) && MakeRoomFor(file);
        return canRecord ? command with { Environment = environment } : command;
    }

    private static bool MakeRoomFor(string file)
    {
        try
        {
            FileInfo[] profiles = Directory.CreateDirectory(Folder).GetFiles("compiler-*.profile*");
            foreach (FileInfo old in profiles.Where(one => one.LastWriteTimeUtc + KeptFor < DateTime.UtcNow))
            {
                old.Delete();
            }

            File.Delete(file);
            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
