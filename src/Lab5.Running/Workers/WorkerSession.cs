using Lab5.Grading.Tasks;

namespace Lab5.Grading.Running;

/// <summary>
/// One submission's time in the worker. Code that behaves needs one process. After an accident a new one takes over.
/// </summary>
/// <param name="start">Starts a worker.</param>
internal sealed class WorkerSession(Func<WorkerProcess> start, CancellationToken cancel) : IDisposable
{
    private WorkerProcess? worker;
    private LabTask? current;
    private LabTask? careful;
    private bool ranAnotherTask;

    /// <summary>Starts the worker early, so that it is ready when the program is.</summary>
    public void Prepare() => worker ??= start();

    /// <param name="load">The orders that give a new worker the program.</param>
    /// <param name="begin">The orders that make it ready for this task.</param>
    /// <returns>An answer for each question up to the first accident.</returns>
    /// <exception cref="GraderFaultException">The workers keep being ended from outside.</exception>
    public IReadOnlyList<Answer> Ask(LabTask task, Batch batch, IEnumerable<string> load, IEnumerable<string> begin)
    {
        while (true)
        {
            (List<Answer> answers, WorkerProcess.Ending ending) =
                WorkerLostException.Retrying(() => AskOnce(task, batch, load, begin));
            bool outOfMemory = answers is [.., { Kind: AnswerKind.OutOfMemory }];
            if (ending == WorkerProcess.Ending.Done && !outOfMemory)
            {
                return answers;
            }

            bool callIsUnknown = ending == WorkerProcess.Ending.Sudden && careful != task;
            careful = callIsUnknown ? task : careful;
            Stop();

            // Another task's threads or memory may be to blame, so the accident must happen in a new worker too.
            if (!callIsUnknown && !ranAnotherTask)
            {
                // An accident after the last answer, such as on another thread, is charged to the last call.
                return answers.Count > batch.Count ? [.. answers.Take(batch.Count - 1), answers[^1]] : answers;
            }
        }
    }

    /// <summary>Makes the next batch load its program again, which may be another one.</summary>
    public void Unload() => current = null;

    public void Dispose() => Stop();

    private (List<Answer>, WorkerProcess.Ending) AskOnce(
        LabTask task, Batch batch, IEnumerable<string> load, IEnumerable<string> begin)
    {
        try
        {
            worker ??= start();
            if (current != task)
            {
                ranAnotherTask = current is not null;
                foreach (string order in ranAnotherTask ? begin : load.Concat(begin))
                {
                    worker.Send(order);
                }

                current = task;
            }

            return worker.Ask(batch, careful == task, cancel);
        }
        catch (WorkerLostException)
        {
            Stop();
            throw;
        }
    }

    private void Stop()
    {
        worker?.Dispose();
        (worker, current) = (null, null);
    }
}
