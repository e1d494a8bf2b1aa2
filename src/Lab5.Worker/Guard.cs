namespace Lab5.Worker;

/// <summary>
/// The compiler calls <see cref="Reach"/> before each barrier: a forbidden call, or a body that did not compile.
/// A student's source cannot name this class, as it is not compiled against the worker.
/// </summary>
public static class Guard
{
    private const int None = -1;

    private static int[] watched = [];

    /// <summary>The first barrier that any thread reached.</summary>
    private static int reached = None;

    public static void Reach(int barrier)
    {
        if (Array.IndexOf(watched, barrier) >= 0)
        {
            Interlocked.CompareExchange(ref reached, barrier, None);
            throw new BarrierException(barrier);
        }
    }

    /// <summary>Sets the barriers that hold in the task to come.</summary>
    internal static void Watch(int[] barriers) => watched = barriers;

    internal static int? TakeReached()
    {
        int barrier = Interlocked.Exchange(ref reached, None);
        return barrier == None ? null : barrier;
    }

    internal sealed class BarrierException(int barrier) : Exception("This code may not run.")
    {
        public int Barrier => barrier;
    }
}
