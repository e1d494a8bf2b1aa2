namespace Lab5.Worker;

/// <summary>
/// Holds the student's code to its time limits. They are in CPU time, so a busy machine changes nothing.
/// It looks at the clock a few dozen times a second, so that a quick call costs no system call.
/// Waiting is counted in those ticks, so the time for which a machine is suspended counts for nothing.
/// </summary>
internal sealed class Watchdog
{
    private const int TickMilliseconds = 15;

    /// <summary>Ends a call that is blocked in the system, where it neither computes nor visibly sleeps.</summary>
    private const int BlockedMilliseconds = 20_000;

    /// <summary>A paused virtual machine may book its pause as CPU time. No real tick takes this much.</summary>
    private const int PauseMilliseconds = 2000;

    /// <summary>A tick that used more CPU time than this saw real work, beyond the watchdog's own.</summary>
    private const double WorkMilliseconds = 1;

    private Thread? watched;
    private long calls;
    private double callLimit;
    private double checkDeadline;

    /// <summary>Held while a reply is written, so that a call cannot both answer and time out.</summary>
    public Lock Gate { get; } = new();

    /// <summary>Set while the call waits for the judge, which is not the student's sleep.</summary>
    public bool Excused { get; set; }

    private static double Cpu => Environment.CpuUsage.TotalTime.TotalMilliseconds;

    public void Start(Action<string> expire) => new Thread(() => Watch(expire)) { IsBackground = true }.Start();

    public void Open(int callMilliseconds, int checkMilliseconds)
    {
        lock (Gate)
        {
            (watched, callLimit, checkDeadline) = (Thread.CurrentThread, callMilliseconds, Cpu + checkMilliseconds);
            calls++;
        }
    }

    public void CallEnded() => calls++;

    public void Close()
    {
        lock (Gate)
        {
            watched = null;
        }
    }

    private void Watch(Action<string> expire)
    {
        var call = new CallTimes(-1);
        double before = Cpu;
        while (true)
        {
            Thread.Sleep(TickMilliseconds);
            lock (Gate)
            {
                double now = Cpu, used = now - before;
                before = now;
                if (used > PauseMilliseconds)
                {
                    checkDeadline += used;
                    continue;
                }

                call = watched is null || call.Number != calls ? new CallTimes(calls) : AfterTick(call, used);
                if (watched is not null && LimitPassed(call, now) is { } limit)
                {
                    expire(limit);
                }
            }
        }
    }

    private CallTimes AfterTick(CallTimes call, double used)
    {
        int waited = Excused ? 0 : TickMilliseconds;
        bool sleeping = watched!.ThreadState.HasFlag(ThreadState.WaitSleepJoin);

        // A call that waits for its own threads is not asleep, however seldom a busy machine lets them run.
        double asleep = used > WorkMilliseconds ? 0 : call.Asleep + (sleeping ? waited : 0);
        return new CallTimes(call.Number, call.Cpu + used, asleep, call.Waited + waited);
    }

    private string? LimitPassed(CallTimes call, double now)
    {
        if (call.Cpu > callLimit)
        {
            return "timeout";
        }

        bool blocked = call.Waited > BlockedMilliseconds + (20 * callLimit);
        if (call.Asleep > 2 * callLimit || blocked)
        {
            return "asleep";
        }

        return now > checkDeadline ? "slow" : null;
    }

    /// <summary>The milliseconds of one call, counted from the first tick that saw it.</summary>
    private readonly record struct CallTimes(long Number, double Cpu = 0, double Asleep = 0, double Waited = 0);
}
