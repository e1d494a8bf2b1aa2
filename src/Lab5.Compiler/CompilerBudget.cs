namespace Lab5.Compiler;

/// <summary>
/// The CPU time of one request. Each announced piece gets the full time anew, so that a piece is blamed only
/// for what it takes itself, and never because the time happened to run out during it.
/// </summary>
internal sealed class CompilerBudget
{
    /// <summary>All pieces together may take this many times the limit.</summary>
    private const int WholeFactor = 3;

    private double seconds;
    private double pieceDeadline = double.MaxValue;
    private double wholeDeadline = double.MaxValue;

    public bool PieceIsLate => Now > Volatile.Read(ref pieceDeadline);

    public bool WholeIsLate => Now > Volatile.Read(ref wholeDeadline);

    /// <summary>Whether half of the heap was free when the piece began, so that a full heap is its own doing.</summary>
    public bool PieceHadRoom { get; private set; }

    private static double Now => Environment.CpuUsage.TotalTime.TotalSeconds;

    public void Open(double limit)
    {
        seconds = limit;
        Volatile.Write(ref wholeDeadline, Now + (WholeFactor * limit));
        BeginPiece();
    }

    public void BeginPiece()
    {
        Volatile.Write(ref pieceDeadline, Now + seconds);
        GCMemoryInfo heap = GC.GetGCMemoryInfo();
        PieceHadRoom = heap.HeapSizeBytes < heap.TotalAvailableMemoryBytes / 2;
    }

    public void Close()
    {
        Volatile.Write(ref pieceDeadline, double.MaxValue);
        Volatile.Write(ref wholeDeadline, double.MaxValue);
    }
}
