using System.Runtime.InteropServices;
using System.Text;

namespace Lab5.Commands;

/// <summary>Makes Russian, ticks and colours come out right on any console. Files and pipes always get UTF-8.</summary>
internal static class Terminal
{
    private const int StandardOutput = -11;
    private const uint UnderstandsEscapes = 0x4;

    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    public static void Prepare()
    {
        if (!OperatingSystem.IsWindows())
        {
            Console.OutputEncoding = Utf8;
            return;
        }

        // UTF-16 goes past the console's code page, such as 866. UTF-8 would change that page, and leave it changed.
        Console.OutputEncoding = Encoding.Unicode;
        if (Console.IsErrorRedirected)
        {
            Console.SetError(WriterTo(Console.OpenStandardError()));
        }

        if (Console.IsOutputRedirected)
        {
            Console.SetOut(WriterTo(Console.OpenStandardOutput()));
        }
        else if (!SwitchOnEscapes())
        {
            // This is the setting by which the tool writes no escapes.
            Environment.SetEnvironmentVariable("TERM", "dumb");
        }
    }

    private static StreamWriter WriterTo(Stream stream) => new(stream, Utf8) { AutoFlush = true };

    /// <summary>The window of cmd.exe prints escapes as text until it is told not to. An old one refuses.</summary>
    private static bool SwitchOnEscapes()
    {
        nint console = GetStdHandle(StandardOutput);
        return GetConsoleMode(console, out uint mode) && SetConsoleMode(console, mode | UnderstandsEscapes);
    }

    [DllImport("kernel32")]
    private static extern nint GetStdHandle(int kind);

    [DllImport("kernel32")]
    private static extern bool GetConsoleMode(nint console, out uint mode);

    [DllImport("kernel32")]
    private static extern bool SetConsoleMode(nint console, uint mode);
}
