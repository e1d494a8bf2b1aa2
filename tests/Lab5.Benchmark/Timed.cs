using System.Diagnostics;

namespace Lab5.Benchmark;

/// <summary>Runs programs and takes their time by the wall clock, in seconds.</summary>
internal static class Timed
{
    public static Process Start(string folder, params string[] command)
    {
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        return Process.Start(start)!;
    }

    /// <param name="proof">What the output must hold. A program that failed early would seem fast.</param>
    public static double Run(string folder, string proof, params string[] command) =>
        Run(folder, proof, _ => { }, command);

    /// <param name="observe">Is given the running process, and returns when it has ended.</param>
    public static double Run(string folder, string proof, Action<Process> observe, params string[] command)
    {
        var clock = Stopwatch.StartNew();
        using Process process = Start(folder, command);
        Task<string> output = process.StandardOutput.ReadToEndAsync(), errors = process.StandardError.ReadToEndAsync();
        observe(process);
        string said = output.Result + errors.Result;
        process.WaitForExit();
        string typed = string.Join(' ', command);
        return said.Contains(proof, StringComparison.Ordinal)
            ? clock.Elapsed.TotalSeconds
            : throw new InvalidOperationException($"'{typed}' in {folder} did not say '{proof}':\n{said}");
    }

    public static double Of(Action action)
    {
        var clock = Stopwatch.StartNew();
        action();
        return clock.Elapsed.TotalSeconds;
    }

    /// <summary>The median of each measurement. They take turns, so that a slow spell falls on all alike.</summary>
    public static double[] Medians(params Func<double>[] measurements)
    {
        const int Runs = 5;
        double[][] runs = [.. Enumerable.Range(0, Runs + 1).Select(_ => Array.ConvertAll(measurements, one => one()))];

        // The first run only warms the caches and the build server.
        return [.. measurements.Select((_, i) => runs.Skip(1).Select(run => run[i]).Order().ElementAt(Runs / 2))];
    }
}
