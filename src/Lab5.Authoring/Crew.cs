using System.Runtime.ExceptionServices;

namespace Lab5.Authoring;

/// <summary>Works through a list on all cores. The threads are its own, because a sandbox ends with the thread that started it.</summary>
public static class Crew
{
    public static TResult[] Map<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> work)
    {
        var results = new TResult[items.Count];
        int next = -1;
        ExceptionDispatchInfo? failure = null;
        Thread[] threads = [.. Enumerable.Range(0, Math.Min(items.Count, Environment.ProcessorCount)).Select(_ => new Thread(Work))];
        Array.ForEach(threads, thread => thread.Start());
        Array.ForEach(threads, thread => thread.Join());
        failure?.Throw();
        return results;

        void Work()
        {
            try
            {
                while (failure is null && Interlocked.Increment(ref next) is var index && index < items.Count)
                {
                    results[index] = work(items[index]);
                }
            }
            catch (Exception error)
            {
                failure ??= ExceptionDispatchInfo.Capture(error);
            }
        }
    }
}
