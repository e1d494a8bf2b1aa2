using System.Diagnostics;
using System.Text;

namespace Lab5.Tests.Support;

internal sealed record Ran(int ExitCode, string Output, string Errors)
{
    public override string ToString() => $"exit code {ExitCode}\n{Output}\n{Errors}";
}

/// <summary>Runs programs as a user would, in English and outside any CI.</summary>
internal static class Shell
{
    /// <summary>The built tool, which lies beside the tests.</summary>
    public static string Tool { get; } = Path.Combine(AppContext.BaseDirectory, "lab5.dll");

    public static Ran Lab5(params string[] arguments) => Run(Command("dotnet", [Tool, .. arguments]));

    public static ProcessStartInfo Command(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = Checkout.Root,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        foreach (var name in start.Environment.Keys.Where(IsInherited).ToArray())
        {
            start.Environment.Remove(name);
        }

        start.Environment["LC_ALL"] = "C.UTF-8";

        // Build servers would outlive the test and hold its pipes open.
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        return start;

        static bool IsInherited(string name) =>
            name.StartsWith("GITHUB_", StringComparison.Ordinal)
            || name.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase);
    }

    public static Ran Run(ProcessStartInfo start)
    {
        using var process = Process.Start(start);
        process.StandardInput.Close();
        var output = process.StandardOutput.ReadToEndAsync();
        var errors = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(TimeSpan.FromMinutes(8)))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"{start.FileName} {string.Join(' ', start.ArgumentList)} hung.");
        }

        return new Ran(process.ExitCode, output.Result, errors.Result);
    }

    /// <summary>Finds a program that the SDK does not bring. Without it the test is reported as not run.</summary>
    public static string Need(string program)
    {
        var path = Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? program + ".exe" : program))
            .FirstOrDefault(File.Exists);
        if (path is null)
        {
            Assert.Ignore($"Not run: '{program}' is not installed.");
        }

        return path;
    }
}
