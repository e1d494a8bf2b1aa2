using System.Diagnostics;
using Lab5.Grading.Running;

namespace Lab5.Benchmark;

/// <summary>The measurements, each printed with its target as soon as it is taken.</summary>
internal sealed class Rows(Bench bench, MadeUpClass students)
{
    private const int ClassSize = 200;
    private const int LargeClassSize = 2000;

    /// <summary>The peer takes every so many students. The step is odd, so that it meets right and wrong work alike.</summary>
    private const int PeerStep = 5;

    private const int Turns = 4;

    private const string AllPassed = "Passed!";

    private double classSeconds;

    public bool AllMet { get; private set; } = true;

    public void OneSubmission()
    {
        string work = bench.KitWith(students[0]);
        double[] cold = Timed.Medians(
            () => Timed.Run(work, "100/100", bench.Tool, "grade", "Solution", "--require-sandbox"),
            () => Timed.Run(bench.KitWith(students[0]), AllPassed, "dotnet", "test"),
            () => Timed.Run(bench.TrivialProject(), AllPassed, "dotnet", "test"));
        Print("One cold grade", $"{cold[0]:F2} s; peer {cold[1]:F2} s", cold[1] / cold[0], least: 3);
        Print("Student's test, fresh copy", $"{cold[1]:F2} s; trivial {cold[2]:F2} s", cold[1] / cold[2], most: 1.5);
    }

    public void AfterAnEdit()
    {
        string kit = bench.KitWith(students[0]), trivial = bench.TrivialProject(), watched = Path.Combine(bench.KitWith(students[0]), "Solution");
        using Process watch = Timed.Start(watched, bench.Tool, "watch", "--require-sandbox");
        try
        {
            AwaitScreen(watch);
            double[] times = Timed.Medians(
                () => Timed.Of(() => { Edit(watched); AwaitScreen(watch); }),
                () => Timed.Run(Edit(kit, "Solution"), AllPassed, "dotnet", "test"),
                () => Timed.Run(Edit(trivial), AllPassed, "dotnet", "test"));
            Print("Save to screen in watch", $"{times[0]:F2} s; peer {times[1]:F2} s", times[1] / times[0], least: 10);
            Print("Student's test, after an edit", $"{times[1]:F2} s; trivial {times[2]:F2} s", times[1] / times[2], most: 1.5);
        }
        finally
        {
            watch.Kill();
        }
    }

    public void Class()
    {
        string folder = students.WriteTo(bench.At("class"), ClassSize);
        string[] kits = [.. Enumerable.Range(0, ClassSize / PeerStep).Select(i => bench.KitWith(students[i * PeerStep]))];
        double peer = 0, again = 0;

        // The two sides take turns, so that a slow spell of the machine falls on both.
        foreach ((int turn, string[] some) in kits.Chunk(kits.Length / Turns).Index())
        {
            classSeconds += Grade(folder, $"results-{turn}", $"{ClassSize} graded", _ => { }) / Turns;
            again += Grade(folder, $"results-{turn}", $"{ClassSize} unchanged", _ => { }) / Turns;

            // Adding up the runs does not charge the peer for a core that idles at the end of a turn.
            peer += Crew.Map(some, kit => Timed.Run(kit, "Total:", "dotnet", "test")).Sum() * PeerStep / Math.Min(Environment.ProcessorCount, some.Length);
        }

        Print($"A class of {ClassSize}", $"{classSeconds:F1} s; peer {peer:F0} s", peer / classSeconds, least: 20);
        Print("A second run", $"{again:F2} s; first {classSeconds:F1} s", again / classSeconds, most: 0.1);

        double start = Floor.WorkerStart(), arithmetic = Floor.Arithmetic(), each = classSeconds * Environment.ProcessorCount / ClassSize;
        Console.WriteLine($"\nThe floor is {start * 1000:F0} ms to start a worker and {arithmetic * 1000:F0} ms of arithmetic.");
        Console.WriteLine($"A submission of the class took {each * 1000:F0} ms of one core: {each / (start + arithmetic):F1}× the floor.\n");
    }

    public void LargeClass()
    {
        string folder = students.WriteTo(bench.At("large-class"), LargeClassSize);
        var memory = new PeakMemory();
        double seconds = Grade(folder, "large-results", $"{LargeClassSize} graded", memory.Observe);
        Print($"A class of {LargeClassSize}", $"{seconds:F0} s; {ClassSize} in {classSeconds:F1} s", seconds / classSeconds, most: 11);
        Print("Its memory, of 1 GB", $"{memory.Megabytes} MB", memory.Megabytes / 1024.0, most: 1);
        Console.WriteLine($"Its dashboard has {new FileInfo(bench.At("large-results/index.html")).Length / 1024} KB.");
    }

    private static string Edit(string folder, string inner = "")
    {
        File.WriteAllText(Path.Combine(folder, inner, "Edited.cs"), $"internal static class Edited{Stopwatch.GetTimestamp()};\n");
        return folder;
    }

    /// <summary>A screen ends in the line that says how to stop.</summary>
    private static void AwaitScreen(Process watch)
    {
        while (!(watch.StandardOutput.ReadLine() ?? throw new InvalidOperationException(watch.StandardError.ReadToEnd())).Contains("Ctrl+C", StringComparison.Ordinal))
        {
        }
    }

    private double Grade(string folder, string output, string proof, Action<Process> observe) =>
        Timed.Run(bench.Root, proof, observe, bench.Tool, "class", folder, "--out", output, "--require-sandbox", "--lang", "en");

    private void Print(string work, string measured, double ratio, double least = 0, double most = double.PositiveInfinity)
    {
        bool met = ratio >= least && ratio <= most;
        AllMet &= met;
        Console.WriteLine($"{work,-30}{measured,-26}{ratio,6:F2}×  {(least > 0 ? $"≥ {least}" : $"≤ {most}"),-7}{(met ? "met" : "MISSED")}");
    }
}
