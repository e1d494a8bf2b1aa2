namespace Lab5.Classroom;

/// <summary>One line of a terminal that is drawn over as a class is graded, and wiped at the end.</summary>
public sealed class ProgressBar(TextWriter terminal) : IDisposable
{
    private const int Cells = 30;

    private int drawn;

    public void Show(int done, int total)
    {
        int full = total == 0 ? Cells : (int)((long)Cells * done / total);
        string bar = new string('█', full).PadRight(Cells, '░');
        string line = FormattableString.Invariant($"{bar} {done}/{total}");
        terminal.Write('\r' + line);
        drawn = line.Length;
    }

    public void Dispose() => terminal.Write(drawn == 0 ? "" : $"\r{new string(' ', drawn)}\r");
}
