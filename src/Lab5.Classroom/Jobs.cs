using System.Runtime.ExceptionServices;

namespace Lab5.Classroom;

/// <summary>Shares work among threads that last for the whole of it: a sandbox dies with the thread that started it.</summary>
internal static class Jobs
{
    /// <summary>The compiler recurses as deep as a student's expressions nest, and a new thread has as little as 512 KB.</summary>
    private const int StackBytes = 16 << 20;

    /// <summary>The results in the order of the items. After a failure no new item is begun, and the first failure is thrown.</summary>
    public static TResult[] Run<T, TResult>(IReadOnlyList<T> items, int jobs, Func<T, TResult> work)
    {
        var results = new TResult[items.Count];
        int taken = -1;
        ExceptionDispatchInfo? failure = null;
        Thread[] threads = [.. Enumerable.Range(0, Math.Min(jobs, items.Count)).Select(_ => new Thread(Work, StackBytes))];
        Array.ForEach(threads, thread => thread.Start());
        Array.ForEach(threads, thread => thread.Join());
        failure?.Throw();
        return results;

        void Work()
        {
            try
            {
                while (Volatile.Read(ref failure) is null && Interlocked.Increment(ref taken) is int index && index < items.Count)
                {
                    results[index] = work(items[index]);
                }
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(error), null);
            }
        }
    }
}
