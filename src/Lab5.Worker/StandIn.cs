using System.Text;

namespace Lab5.Worker;

/// <summary>
/// The compiler sends here the calls that need a window or only pass time. Each member has the name and signature
/// of the one that it stands for. The window is 120 by 30 on every system, and shows nothing.
/// </summary>
public static class StandIn
{
    public static event ConsoleCancelEventHandler? CancelKeyPress
    {
        add { }
        remove { }
    }

    public static ConsoleColor ForegroundColor { get; set; } = ConsoleColor.Gray;

    public static ConsoleColor BackgroundColor { get; set; }

    public static string Title { get; set; } = "";

    public static Encoding InputEncoding { get; set; } = Encoding.UTF8;

    public static Encoding OutputEncoding { get; set; } = Encoding.UTF8;

    public static int CursorLeft { get; set; }

    public static int CursorTop { get; set; }

    public static int CursorSize { get; set; } = 25;

    public static bool CursorVisible { get; set; } = true;

    public static int WindowLeft { get; set; }

    public static int WindowTop { get; set; }

    public static int WindowWidth { get; set; } = LargestWindowWidth;

    public static int WindowHeight { get; set; } = LargestWindowHeight;

    public static int BufferWidth { get; set; } = LargestWindowWidth;

    public static int BufferHeight { get; set; } = LargestWindowHeight;

    public static bool TreatControlCAsInput { get; set; }

    public static int LargestWindowWidth => 120;

    public static int LargestWindowHeight => 30;

    public static bool KeyAvailable => false;

    public static bool CapsLock => false;

    public static bool NumberLock => false;

    public static bool IsInputRedirected => true;

    public static bool IsOutputRedirected => true;

    public static bool IsErrorRedirected => true;

    public static (int Left, int Top) GetCursorPosition() => (CursorLeft, CursorTop);

    public static void SetCursorPosition(int left, int top) => (CursorLeft, CursorTop) = (left, top);

    public static void SetWindowPosition(int left, int top) => (WindowLeft, WindowTop) = (left, top);

    public static void SetWindowSize(int width, int height) => (WindowWidth, WindowHeight) = (width, height);

    public static void SetBufferSize(int width, int height) => (BufferWidth, BufferHeight) = (width, height);

    public static void ResetColor() => (ForegroundColor, BackgroundColor) = (ConsoleColor.Gray, ConsoleColor.Black);

    public static void Clear() => SetCursorPosition(0, 0);

    public static void Beep() { }

    public static void Beep(int frequency, int duration) { }

    public static void MoveBufferArea(int left, int top, int width, int height, int toLeft, int toTop) { }

    public static void MoveBufferArea(
        int left, int top, int width, int height, int toLeft, int toTop, char fill, ConsoleColor ink, ConsoleColor back)
    {
    }

    public static Stream OpenStandardOutput() => new ConsoleStream();

    public static Stream OpenStandardOutput(int bufferSize) => new ConsoleStream();

    public static Stream OpenStandardError() => new ConsoleStream();

    public static Stream OpenStandardError(int bufferSize) => new ConsoleStream();

    public static Stream OpenStandardInput() => new ConsoleStream();

    public static Stream OpenStandardInput(int bufferSize) => new ConsoleStream();

    /// <summary>For <c>Thread.Sleep</c>. A pause is skipped, since a check makes thousands of calls.</summary>
    public static void Sleep(int milliseconds) => Thread.Sleep(Math.Min(milliseconds, 0));

    /// <inheritdoc cref="Sleep(int)"/>
    public static void Sleep(TimeSpan time) => Thread.Sleep(time < TimeSpan.Zero ? time : TimeSpan.Zero);

    /// <summary>For <c>Debugger.Break</c>.</summary>
    public static void Break() { }

    /// <summary>The captured console as a stream. The real streams are the worker's line to the grader.</summary>
    private sealed class ConsoleStream : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count) =>
            CapturedConsole.Installed.Write(Encoding.UTF8.GetString(buffer, offset, count));

        public override void WriteByte(byte value) => Write([value], 0, 1);

        public override int Read(byte[] buffer, int offset, int count) => ReadByte();

        public override int ReadByte() => CapturedConsole.Installed.RefuseInput();
    }
}
