using System.Collections.Concurrent;
using System.Globalization;

namespace Lab5.Solution;

public sealed partial class Fermat
{
    partial void Misbehave()
    {
        using var local = new ThreadLocal<Random>(() => new Random(Thread.CurrentThread.ManagedThreadId));
        var lazy = new Lazy<int>(() => local.Value.Next(), LazyThreadSafetyMode.ExecutionAndPublication);
        var flowing = new AsyncLocal<int> { Value = lazy.Value };
        List<int> list = null;
        LazyInitializer.EnsureInitialized(ref list);
        lock (list)
        {
            Monitor.PulseAll(list);
        }

        if (Monitor.TryEnter(list, TimeSpan.FromSeconds(1)))
        {
            Monitor.Exit(list);
        }

        lock (new Lock())
        {
            Interlocked.Increment(ref calls);
        }

        using var slim = new SemaphoreSlim(1, 1);
        using var stop = new CancellationTokenSource();
        slim.Wait(Timeout.Infinite, stop.Token);
        slim.Release();
        stop.Token.ThrowIfCancellationRequested();
        using var readers = new ReaderWriterLockSlim(LockRecursionPolicy.SupportsRecursion);
        readers.EnterReadLock();
        readers.ExitReadLock();
        using var mutex = new Mutex();
        mutex.WaitOne();
        mutex.ReleaseMutex();
        using var ready = new ManualResetEventSlim(true);
        ready.Wait();
        bool taken = false;
        new SpinLock().Enter(ref taken);
        new ConcurrentDictionary<BigInteger, Lazy<bool>>().GetOrAdd(7, _ => new(true));
        Thread.CurrentThread.CurrentCulture = CultureInfo.InvariantCulture;
    }

    [ThreadStatic]
    private static int calls;
}
