using Lab5.Grading.Running;

namespace Lab5.Benchmark;

/// <summary>What an instructor waits for.</summary>
internal sealed class ClassRows(Bench bench, MadeUpClass students, Table table)
{
    public const int Size = 200;

    private const int LargeSize = 2000;
    private const int Turns = 2;

    /// <summary>The peer takes every so many students. An odd step meets right and wrong work alike.</summary>
    private const int PeerStep = 5;

    private static readonly string[] WithoutLines = ["--hints", "mistake"];

    private double seconds;

    public void Usual()
    {
        string folder = students.WriteTo(bench.At("class"), Size);
        string[] kits = [.. Enumerable.Range(0, Size / PeerStep).Select(i => bench.KitWith(students[i * PeerStep]))];
        double peer = 0, again = 0, withLines = 0;

        // The sides take turns, so that a slow spell of the machine falls on all.
        foreach ((int turn, string[] some) in kits.Chunk(kits.Length / Turns).Index())
        {
            seconds += bench.Class(folder, $"results-{turn}", $"{Size} graded", WithoutLines) / Turns;
            again += bench.Class(folder, $"results-{turn}", $"{Size} unchanged", WithoutLines) / Turns;
            withLines += bench.Class(folder, $"lines-{turn}", $"{Size} graded", []) / Turns;
            peer += PeerSeconds(some) * PeerStep;
        }

        table.AtLeast(20, $"A class of {Size}", $"{seconds:F1} s; peer {peer:F0} s", peer / seconds);
        table.AtMost(1.5, "With lines and traces", $"{withLines:F1} s; without {seconds:F1} s", withLines / seconds);
        table.AtMost(0.1, "A second run", $"{again:F2} s; first {seconds:F1} s", again / seconds);
        PrintFloor();
    }

    /// <summary>Comes after <see cref="Usual"/>, which it is compared with.</summary>
    public void Large()
    {
        string folder = students.WriteTo(bench.At("large-class"), LargeSize);
        var memory = new PeakMemory();
        double large = bench.Class(folder, "large-results", $"{LargeSize} graded", WithoutLines, memory.Observe);
        table.AtMost(10, $"A class of {LargeSize}", $"{large:F0} s; {Size} in {seconds:F1} s", large / seconds);
        table.AtMost(1, "Its memory, of 1 GB", $"{memory.Megabytes} MB", memory.Megabytes / 1024.0);
        Console.WriteLine($"Its dashboard has {new FileInfo(bench.At("large-results/index.html")).Length / 1024} KB.");
    }

    /// <summary>Adding up the runs does not charge the peer for a core that idles at the end of a turn.</summary>
    private static double PeerSeconds(string[] kits) =>
        Crew.Map(kits, kit => Timed.Run(kit, "Total:", "dotnet", "test")).Sum()
        / Math.Min(Environment.ProcessorCount, kits.Length);

    private void PrintFloor()
    {
        double start = Floor.WorkerStart() * 1000, arithmetic = Floor.Arithmetic() * 1000;
        double each = seconds * Environment.ProcessorCount / Size * 1000;
        Console.WriteLine($"\nThe floor is {start:F0} ms to start a worker and {arithmetic:F0} ms of arithmetic.");
        Console.WriteLine($"A submission took {each:F0} ms of one core: {each / (start + arithmetic):F1}× that.\n");
    }
}
