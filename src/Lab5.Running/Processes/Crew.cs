using System.Runtime.ExceptionServices;

namespace Lab5.Grading.Running;

/// <summary>
/// Shares work among threads that last for the whole of it, because a sandbox ends with the thread that started it.
/// </summary>
public static class Crew
{
    /// <summary>The results in the order of the items. The first failure is thrown, and no item starts after.</summary>
    /// <param name="jobs">How many threads; one for each core unless given.</param>
    public static TResult[] Map<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> work, int? jobs = null)
    {
        var results = new TResult[items.Count];
        int taken = -1;
        ExceptionDispatchInfo? failure = null;
        int threadCount = Math.Min(jobs ?? Environment.ProcessorCount, items.Count);
        Thread[] threads = [.. Enumerable.Range(0, threadCount).Select(_ => new Thread(Work))];
        Array.ForEach(threads, thread => thread.Start());
        Array.ForEach(threads, thread => thread.Join());
        failure?.Throw();
        return results;

        void Work()
        {
            try
            {
                while (Volatile.Read(ref failure) is null)
                {
                    int index = Interlocked.Increment(ref taken);
                    if (index >= items.Count)
                    {
                        return;
                    }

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
