using System.Diagnostics;
using System.Globalization;

namespace Lab5.Benchmark;

/// <summary>The most memory that a process and all below it held together. Shared pages count in each.</summary>
internal sealed class PeakMemory
{
    public long Megabytes { get; private set; }

    public void Observe(Process process)
    {
        while (!process.WaitForExit(TimeSpan.FromMilliseconds(250)))
        {
            Megabytes = Math.Max(Megabytes, PagesBelow($"{process.Id}") * Environment.SystemPageSize >> 20);
        }
    }

    private static string[] WordsOf(string file) =>
        File.ReadAllText(file).Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static long PagesBelow(string id)
    {
        try
        {
            long own = long.Parse(WordsOf($"/proc/{id}/statm")[1], CultureInfo.InvariantCulture);
            string[] threads = Directory.GetDirectories($"/proc/{id}/task");
            return own + threads.SelectMany(thread => WordsOf($"{thread}/children")).Sum(PagesBelow);
        }
        catch (IOException)
        {
            // It ended meanwhile.
            return 0;
        }
    }
}
