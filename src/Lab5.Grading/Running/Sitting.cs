using Lab5.Compiler;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Running;

/// <summary>One submission's time in the worker. Code that behaves needs one process; after an accident a new one takes over.</summary>
internal sealed class Sitting(Sandbox sandbox, long heapBytes, CancellationToken cancel) : IDisposable
{
    private WorkerProcess? worker;
    private LabTask? current;
    private LabTask? careful;
    private bool ranAnotherTask;

    /// <summary>Starts the worker early, so that it is ready when the compiler is.</summary>
    public void Prepare() => worker ??= sandbox.Start(heapBytes);

    /// <returns>An answer for each question up to the first accident.</returns>
    public IReadOnlyList<Answer> Ask(byte[] assembly, LabTask task, TaskClass answering, Batch batch)
    {
        while (true)
        {
            Prepare();
            if (current != task)
            {
                ranAnotherTask = current is not null;
                if (current is null)
                {
                    worker!.Load(assembly);
                }

                worker!.Begin(task.Contract, answering);
                current = task;
            }

            (List<Answer> answers, WorkerProcess.Ending ending) = worker!.Ask(batch, careful == task, cancel);
            if (ending == WorkerProcess.Ending.Done && answers is not [.., { Kind: AnswerKind.OutOfMemory }])
            {
                return answers;
            }

            // Another task's threads or hoarded memory may be to blame, and a sudden death hides which call caused it.
            bool again = ranAnotherTask || (ending == WorkerProcess.Ending.Sudden && careful != task);
            careful = ending == WorkerProcess.Ending.Sudden ? task : careful;
            Dispose();
            if (!again)
            {
                // An accident after the last answer, such as on another thread, is charged to the last call.
                return answers.Count > batch.Count ? [.. answers.Take(batch.Count - 1), answers[^1]] : answers;
            }
        }
    }

    public void Dispose()
    {
        worker?.Dispose();
        (worker, current) = (null, null);
    }
}
