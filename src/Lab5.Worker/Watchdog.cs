namespace Lab5.Worker;

/// <summary>
/// Holds the student's code to its time limits. They are in CPU time, so a busy machine changes nothing.
/// It looks at the clock a few dozen times a second, so that a quick call costs no system call.
/// </summary>
internal sealed class Watchdog
{
    private const int TickMilliseconds = 15;

    /// <summary>Ends a call that is blocked in the system, where it neither computes nor visibly sleeps.</summary>
    private const int BlockedMilliseconds = 20_000;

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
        long call = -1;
        double began = 0, before = 0, asleep = 0, waited = 0;
        while (true)
        {
            Thread.Sleep(TickMilliseconds);
            lock (Gate)
            {
                double now = Cpu;
                if (watched is null || call != calls)
                {
                    (call, began, asleep, waited) = (calls, now, 0, 0);
                }
                else
                {
                    waited += TickMilliseconds;
                    bool idle = !Excused && watched.ThreadState.HasFlag(ThreadState.WaitSleepJoin) && now - before < TickMilliseconds / 4.0;
                    asleep += idle ? TickMilliseconds : 0;
                }

                before = now;
                if (now - began > callLimit)
                {
                    expire("timeout");
                }
                else if (asleep > 2 * callLimit || waited > BlockedMilliseconds + (20 * callLimit))
                {
                    expire("asleep");
                }
                else if (watched is not null && now > checkDeadline)
                {
                    expire("slow");
                }
            }
        }
    }
}
