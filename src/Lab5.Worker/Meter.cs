using System.Runtime.CompilerServices;

namespace Lab5.Worker;

/// <summary>
/// Counts the steps of edited code and keeps its trace. The compiler adds the calls to this class.
/// A place is a file, a line and a name, with tabs between.
/// </summary>
public static class Meter
{
    /// <summary>About as many items as can be cleared in the time of one step.</summary>
    private const int ItemsPerStep = 128;

    private static long stepsLeft = long.MaxValue;
    private static int depth;
    private static string? returning;
    private static TraceLog? trace;

    /// <summary>Why the call was stopped, as the kind of a reply. The code may have caught the stop.</summary>
    internal static string? Stopped { get; private set; }

    internal static long StepsLeft => stepsLeft;

    public static void Step() => Charge(1);

    public static void Allocate(long items) => Charge(Math.Max(0, items) / ItemsPerStep);

    public static void Pass(string place)
    {
        Charge(1);
        trace?.Add(depth, "pass", place, TraceLog.NoValue);
    }

    public static void Enter(string place)
    {
        Charge(RuntimeHelpers.TryEnsureSufficientExecutionStack() ? 1 : long.MaxValue);
        depth++;
        trace?.Add(depth, "call", place, TraceLog.NoValue);
    }

    public static void Note<T>(T value, string place) => trace?.Add(depth, "value", place, value);

    public static void Result<T>(T value, string place) => trace?.Add(depth, "result", place, value);

    /// <summary>Tells the line of a <c>return</c>, since the method itself returns at its closing brace.</summary>
    public static void Returning(string place) => returning = place;

    public static void Return<T>(T value, string place)
    {
        trace?.Add(depth, "return", returning ?? place, value);
        Leave();
    }

    public static void Leave()
    {
        depth--;
        returning = null;
    }

    /// <summary>The code is about to take numbers that differ from run to run, so nothing may be said of it.</summary>
    public static void Unpredictable() => Stop("input");

    internal static void Charge(long steps)
    {
        if (steps > stepsLeft)
        {
            Stop("timeout");
        }

        stepsLeft -= steps;
    }

    internal static void Begin(long steps, TraceLog? log) =>
        (stepsLeft, trace, depth, returning, Stopped) = (steps, log, 0, null, null);

    private static void Stop(string reason)
    {
        (stepsLeft, trace) = (0, null);
        Stopped ??= reason;
        throw new OperationCanceledException();
    }
}
