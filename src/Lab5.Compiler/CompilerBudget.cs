namespace Lab5.Compiler;

/// <summary>
/// The CPU time of the request that this process is serving. Each announced piece gets the full time anew, so that
/// a piece is blamed only for what it takes itself, and never because the time happened to run out during it.
/// </summary>
internal static class CompilerBudget
{
    /// <summary>All pieces together may take this many times the limit.</summary>
    private const int PiecesFactor = 3;

    private static double seconds;
    private static double sizeFactor;
    private static double pieceDeadline = double.MaxValue;
    private static double wholeDeadline = double.MaxValue;

    public static bool PieceIsLate => Now > Volatile.Read(ref pieceDeadline);

    public static bool WholeIsLate => Now > Volatile.Read(ref wholeDeadline);

    /// <summary>Whether half of the heap was free when the piece began, so that a full heap is its own doing.</summary>
    public static bool PieceHadRoom { get; private set; }

    private static double Now => Environment.CpuUsage.TotalTime.TotalSeconds;

    public static void Open(double limit)
    {
        (seconds, sizeFactor) = (limit, 1);
        Volatile.Write(ref wholeDeadline, Now + (PiecesFactor * limit));
        Begin(Place.Nowhere);
    }

    /// <summary>Gives the limit once for each megabyte of the source that is left to compile.</summary>
    public static void AllowFor(int characters)
    {
        sizeFactor = Math.Max(1, characters / (double)(1 << 20));
        double added = (sizeFactor - 1) * seconds;
        Volatile.Write(ref wholeDeadline, wholeDeadline + (PiecesFactor * added));
        Volatile.Write(ref pieceDeadline, pieceDeadline + added);
    }

    public static void Begin(Place piece)
    {
        Volatile.Write(ref pieceDeadline, Now + (piece == Place.Nowhere ? sizeFactor * seconds : seconds));
        GCMemoryInfo heap = GC.GetGCMemoryInfo();
        PieceHadRoom = heap.HeapSizeBytes < heap.TotalAvailableMemoryBytes / 2;
    }

    public static void Close()
    {
        Volatile.Write(ref pieceDeadline, double.MaxValue);
        Volatile.Write(ref wholeDeadline, double.MaxValue);
    }
}
