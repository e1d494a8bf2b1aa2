using System.Diagnostics;
using System.Globalization;

namespace Lab5.Benchmark;

/// <summary>The most resident memory that a process and all below it held together. Shared pages count in each.</summary>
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

    private static long PagesBelow(string id)
    {
        try
        {
            return long.Parse(File.ReadAllText($"/proc/{id}/statm").Split(' ')[1], CultureInfo.InvariantCulture)
                + Directory.GetDirectories($"/proc/{id}/task").SelectMany(thread => File.ReadAllText($"{thread}/children").Split(' ', StringSplitOptions.RemoveEmptyEntries)).Sum(PagesBelow);
        }
        catch (IOException)
        {
            // It ended meanwhile.
            return 0;
        }
    }
}
