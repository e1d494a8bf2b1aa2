using System.Diagnostics;

namespace Lab5.Benchmark;

/// <summary>A folder of right work under <c>lab5 watch</c>.</summary>
internal sealed class WatchedFolder : IDisposable
{
    private readonly string folder;
    private readonly Process watch;

    public WatchedFolder(string tool, string folder)
    {
        this.folder = folder;
        watch = Timed.Start(folder, tool, "watch", "--require-sandbox");
        AwaitScreen();
    }

    /// <summary>Gives a file of the folder a text that it has never had. No task's code changes.</summary>
    public static void Edit(string folder) =>
        File.WriteAllText(Path.Combine(folder, "Edited.cs"), $"static class Edited{Stopwatch.GetTimestamp()};\n");

    /// <summary>Moves every line of the largest task, so that it has to be asked again.</summary>
    public static void EditOneTask(string folder)
    {
        string file = Path.Combine(folder, "MillerRabin.cs");
        File.WriteAllText(file, "\n" + File.ReadAllText(file));
    }

    public double SaveToScreen(Action<string> edit) => Timed.Of(() =>
    {
        edit(folder);
        AwaitScreen();
    });

    public void Dispose()
    {
        watch.Kill();
        watch.Dispose();
    }

    /// <summary>A screen ends in the line that says how to stop.</summary>
    private void AwaitScreen()
    {
        while (watch.StandardOutput.ReadLine() is { } line)
        {
            if (line.Contains("Ctrl+C", StringComparison.Ordinal))
            {
                return;
            }
        }

        throw new InvalidOperationException(watch.StandardError.ReadToEnd());
    }
}
