using System.Diagnostics;

namespace Lab5.Tests.Shipping;

/// <summary>Lets a command read as a person would say it.</summary>
internal static class Commands
{
    public static ProcessStartInfo In(this ProcessStartInfo start, string folder)
    {
        start.WorkingDirectory = folder;
        return start;
    }

    public static ProcessStartInfo With(this ProcessStartInfo start, params (string Name, string Value)[] variables)
    {
        Array.ForEach(variables, variable => start.Environment[variable.Name] = variable.Value);
        return start;
    }

    public static Ran Succeeds(this ProcessStartInfo start)
    {
        var ran = Shell.Run(start);
        ran.ExitCode.ShouldBe(0, $"{start.FileName} {string.Join(' ', start.ArgumentList)}: {ran}");
        return ran;
    }

    /// <summary>Git with none of this machine's settings.</summary>
    public static string Git(string folder, params string[] arguments)
    {
        string[] author = ["-c", "user.name=Sample", "-c", "user.email=sample@example.invalid"];
        return Shell.Command(Shell.Need("git"), [.. author, .. arguments])
            .With(("GIT_CONFIG_NOSYSTEM", "1"), ("GIT_CONFIG_GLOBAL", Path.Combine(folder, "no-settings")))
            .In(folder).Succeeds().Output;
    }

    public static void CommitAll(string folder)
    {
        Git(folder, "init");
        Git(folder, "add", ".");
        Git(folder, "commit", "--message", "Hand in");
    }
}
