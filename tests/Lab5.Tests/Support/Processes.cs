using System.Globalization;

namespace Lab5.Tests.Support;

/// <summary>Looks at the processes that a test has started, through Linux's /proc.</summary>
internal static class Processes
{
    public static int[] Below(int parent)
    {
        var all = Directory.GetDirectories("/proc").Select(Path.GetFileName)
            .Where(name => name.All(char.IsAsciiDigit))
            .Select(Number)
            .ToLookup(id => Status(id)?[1]);
        return [.. Children(parent)];

        IEnumerable<int> Children(int id) => all[$"{id}"].SelectMany(child => Children(child).Prepend(child));
    }

    public static bool IsAlive(int id) => Status(id) is [not "Z", ..];

    /// <summary>True once a worker has used a second of CPU, far more than starting and right answers take.</summary>
    public static bool IsBusyWorker(int id) => IsWorker(id) && CpuSeconds(id) > 1;

    public static bool IsWorker(int id) => Runs(id, "Lab5.Worker.dll");

    public static double CpuSeconds(int id) => Status(id) is { } fields ? Number(fields[11]) / 100.0 : 0;

    public static bool IsCompiler(int id) => Runs(id, "Lab5.Compiler.dll");

    public static bool Runs(int id, string program) => Read(id, "cmdline")?.Contains(program) == true;

    /// <summary>The limit only keeps a broken test from hanging.</summary>
    public static void WaitUntil(Func<bool> condition, int seconds = 180)
    {
        for (var waited = 0; !condition(); waited++)
        {
            waited.ShouldBeLessThan(seconds * 20, "What the test waits for never came.");
            Thread.Sleep(50);
        }
    }

    private static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    private static string[] Status(int id) =>
        Read(id, "stat") is { Length: > 0 } line ? line[(line.LastIndexOf(')') + 2)..].Split(' ') : null;

    private static string Read(int id, string file)
    {
        try
        {
            return File.ReadAllText($"/proc/{id}/{file}");
        }
        catch (IOException)
        {
            return null;
        }
    }
}
