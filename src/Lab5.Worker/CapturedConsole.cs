using System.Text;

namespace Lab5.Worker;

/// <summary>The console as the student's code sees it: the start of what it prints is kept, and nobody types.</summary>
internal sealed class CapturedConsole : TextWriter
{
    private const int Kept = 600;

    private readonly char[] printed = new char[Kept];
    private int length;
    private bool cut;
    private bool wantedInput;

    public override Encoding Encoding => Encoding.UTF8;

    public void Install()
    {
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
        int at = length, taken = Math.Min(buffer.Length, Kept - at);
        buffer[..taken].CopyTo(printed.AsSpan(at));
        length = at + taken;
        cut |= taken < buffer.Length;
    }

    /// <summary>The reply's field for what was printed since the last call.</summary>
    public string TakePrinted()
    {
        string field = length == 0 ? "" : "\tprinted=" + Values.Encode(new string(printed, 0, length) + (cut ? "…" : ""));
        (length, cut) = (0, false);
        return field;
    }

    public bool TakeWantedInput()
    {
        (bool wanted, wantedInput) = (wantedInput, false);
        return wanted;
    }

    private sealed class NoInput(CapturedConsole console) : TextReader
    {
        public override int Peek() => Read();

        public override int Read()
        {
            console.wantedInput = true;
            throw new EndOfStreamException("Nobody types while the checks run.");
        }
    }
}
