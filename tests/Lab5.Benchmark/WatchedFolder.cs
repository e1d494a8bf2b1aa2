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

    /// <summary>Gives a file of the folder a text that it has never had.</summary>
    public static void Edit(string folder) =>
        File.WriteAllText(Path.Combine(folder, "Edited.cs"), $"static class Edited{Stopwatch.GetTimestamp()};\n");

    public double SaveToScreen() => Timed.Of(() =>
    {
        Edit(folder);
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
