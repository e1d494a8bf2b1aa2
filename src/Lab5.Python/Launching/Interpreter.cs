using System.ComponentModel;
using System.Diagnostics;
using System.Text.Json;
using Lab5.Grading;

namespace Lab5.Python.Launching;

/// <summary>The machine's own CPython.</summary>
/// <param name="Executable">The real program, and not a link or a version manager's script.</param>
/// <param name="Libraries">The folders with its standard library and its shared libraries.</param>
internal sealed record Interpreter(string Executable, IReadOnlyList<string> Libraries)
{
    /// <summary>Names the program to use in place of the one on the path.</summary>
    public const string Variable = "LAB5_PYTHON";

    private const string Probe = """
        import sys, os, json
        if sys.version_info >= (3, 9) and sys.implementation.name == 'cpython':
            program = os.path.realpath(getattr(sys, '_base_executable', None) or sys.executable)
            libraries = [os.path.join(sys.base_prefix, 'lib'), os.path.dirname(os.__file__)]
            print(json.dumps([program] + [os.path.realpath(one) for one in libraries]))
        """;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    /// <exception cref="GraderFaultException">There is none that is new enough.</exception>
    public static Interpreter Find() => Find(Environment.GetEnvironmentVariable(Variable));

    /// <inheritdoc cref="Find()"/>
    public static Interpreter Find(string? named)
    {
        string[] usual = OperatingSystem.IsWindows() ? ["py", "python", "python3"] : ["python3", "python"];
        string[] commands = string.IsNullOrEmpty(named) ? usual : [named];
        string tried = string.Join(" or ", commands);
        return commands.Select(Ask).FirstOrDefault(found => found is not null)
            ?? throw new GraderFaultException(
                $"Python work needs CPython 3.9 or later, and there is none under the name {tried}. "
                + "Install it with 'apt install python3', 'brew install python' or from python.org, "
                + $"or set {Variable} to its path.");
    }

    private static Interpreter? Ask(string command)
    {
        var start = new ProcessStartInfo(command, ["-I", "-S", "-c", Probe])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = Installation.Folder,
        };
        try
        {
            using Process process = Process.Start(start)!;
            using var late = new Timer(_ => process.Kill(), null, Patience, Timeout.InfiniteTimeSpan);
            process.StandardInput.Close();
            process.BeginErrorReadLine();
            using var answer = JsonDocument.Parse(process.StandardOutput.ReadToEnd());
            string[] paths = [.. answer.RootElement.EnumerateArray().Select(path => path.GetString()!)];
            return new Interpreter(paths[0], [.. paths[1..].Where(Directory.Exists)]);
        }
        catch (Exception error) when (error is Win32Exception or JsonException)
        {
            // There is no such program, or it is too old to answer.
            return null;
        }
    }
}
