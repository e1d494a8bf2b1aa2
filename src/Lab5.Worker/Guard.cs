namespace Lab5.Worker;

/// <summary>
/// The compiler puts a call to <see cref="Reach"/> before each barrier: a forbidden call, or a body that did not compile.
/// A student's source cannot name this class, as it is not compiled against the worker.
/// </summary>
public static class Guard
{
    private static int[] watched = [];
    private static int? reached;

    public static void Reach(int barrier)
    {
        if (Array.IndexOf(watched, barrier) >= 0)
        {
            reached ??= barrier;
            throw new BarrierException(barrier);
        }
    }

    /// <summary>Sets the barriers that hold in the task to come.</summary>
    internal static void Watch(int[] barriers) => watched = barriers;

    internal static int? TakeReached()
    {
        (int? barrier, reached) = (reached, null);
        return barrier;
    }

    internal sealed class BarrierException(int barrier) : Exception("This code may not run.")
    {
        public int Barrier => barrier;
    }
}
