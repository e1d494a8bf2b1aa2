using System.Text;

namespace Lab5.Worker;

/// <summary>The console as the student's code sees it: the start of what it prints is kept, and nobody types.</summary>
internal sealed class CapturedConsole : TextWriter
{
    private const int Kept = 600;

    /// <summary>A rubric may let the student's code start threads.</summary>
    private readonly Lock printing = new();

    private readonly char[] printed = new char[Kept];
    private int length;
    private bool hasMore;
    private bool wantedInput;

    public static CapturedConsole Installed { get; private set; } = new();

    public override Encoding Encoding => Encoding.UTF8;

    /// <summary>Also undoes any <c>Console.SetOut</c> or <c>Console.SetIn</c> of the student's.</summary>
    public void Install()
    {
        Installed = this;
        NewLine = "\n";
        Console.SetOut(this);
        Console.SetError(this);
        Console.SetIn(new NoInput(this));
    }

    public override void Write(char value) => Write(new ReadOnlySpan<char>(in value));

    public override void Write(string? value) => Write(value.AsSpan());

    public override void Write(char[] buffer, int index, int count) => Write(buffer.AsSpan(index, count));

    public override void Write(ReadOnlySpan<char> buffer)
    {
        lock (printing)
        {
            int taken = Math.Min(buffer.Length, Kept - length);
            buffer[..taken].CopyTo(printed.AsSpan(length));
            length += taken;
            hasMore |= taken < buffer.Length;
        }
    }

    /// <summary>The reply's field for what was printed since the last call.</summary>
    public string TakePrinted()
    {
        lock (printing)
        {
            string text = new string(printed, 0, length) + (hasMore ? "…" : "");
            (length, hasMore) = (0, false);
            return text.Length == 0 ? "" : "\tprinted=" + Values.Encode(text);
        }
    }

    public bool TakeWantedInput() => Interlocked.Exchange(ref wantedInput, false);

    /// <summary>Never returns. The read is remembered, in case the student's code catches the exception.</summary>
    public int RefuseInput()
    {
        wantedInput = true;
        throw new EndOfStreamException("Nobody types while the checks run.");
    }

    private sealed class NoInput(CapturedConsole console) : TextReader
    {
        public override int Peek() => console.RefuseInput();

        public override int Read() => console.RefuseInput();
    }
}
