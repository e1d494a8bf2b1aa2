using Lab5.Grading.Language;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Running;
using Lab5.Grading.Submissions;
using Lab5.Grading.Tasks;
using Lab5.Python.Launching;
using Lab5.Python.Naming;

namespace Lab5.Python;

/// <summary>Runs Python on the machine's own CPython: a worker for each submission.</summary>
internal sealed class PythonRunner(Sandbox sandbox, Func<Interpreter> find) : IRunner
{
    /// <summary>Python's calls get this many times the rubric's limit. docs/python.md has the margins.</summary>
    public const int Slowness = 4;

    private readonly Lazy<WorkerProgram> worker = new(() => PythonWorker.On(find()));

    public int TimeFactor => Slowness;

    public void Prepare() => _ = Task.Run(() => worker.Value);

    public Words WordsFor(LabTask task, Words words) => words.With(new PythonWording(task));

    public IProgram Open(Submission submission, Rubric rubric, Words words, CancellationToken cancel)
    {
        var session = new WorkerSession(() => sandbox.Start(PythonWorker.Under(rubric.Limits, worker.Value)), cancel);
        try
        {
            return new PythonProgram(submission.Files, rubric, words, session);
        }
        catch
        {
            session.Dispose();
            throw;
        }
    }

    /// <summary>Whether a function of any task is more than a stub. None of the student's code runs.</summary>
    public bool FindsWork(Submission submission, Rubric rubric, CancellationToken cancel)
    {
        using var program = (PythonProgram)Open(submission, rubric, Words.In(Words.English), cancel);
        return program.HoldsWork;
    }

    public void Dispose()
    {
        // Nothing stays running between submissions.
    }
}
