using Lab5.Grading.Language;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Submissions;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Running;

/// <summary>The runners behind a grader, and the sandbox that they share.</summary>
public sealed class ExamRoom : IDisposable
{
    /// <summary>Far above any rubric's, so that making an exam does not depend on the machine.</summary>
    private static readonly Limits ReferenceLimits = new(SecondsPerCall: 10);

    /// <param name="notice">Told once if workers have to run without the sandbox.</param>
    /// <exception cref="InputException">The sandbox is required and cannot be had.</exception>
    public ExamRoom(bool requireSandbox = false, Action<string>? notice = null)
    {
        var sandbox = new Sandbox(requireSandbox, notice ?? (_ => { }));
        CSharp = new CSharpRunner(sandbox);
        if (requireSandbox)
        {
            sandbox.Start(CSharpWorker.Under(new Limits())).Dispose();
        }
    }

    internal CSharpRunner CSharp { get; }

    /// <summary>Starts the compiler ahead of need.</summary>
    public void Prepare() => CSharp.Prepare();

    /// <summary>Asks questions that have no expected answers yet, as a new exam asks the reference.</summary>
    /// <returns>For each list of questions, the answers up to the first accident.</returns>
    /// <exception cref="InputException">The submission does not compile, or has no code for the task.</exception>
    public IReadOnlyList<IReadOnlyList<Answer>> Ask(
        Submission submission, LabTask task, IEnumerable<IReadOnlyList<Question>> lists)
    {
        Rubric rubric = Rubric.Of([task]) with { Limits = ReferenceLimits };
        using IProgram program = Open(submission, rubric, Words.In(Words.English), CancellationToken.None);
        if (program.Obstacles.FirstOrDefault(obstacle => !obstacle.Quiet) is { } error)
        {
            throw new InputException($"{submission.Name}/{error.Place}: {error.Text}");
        }

        if (!program.CodeOf(task).CanBeAsked)
        {
            string contract = task.Contract.Name;
            throw new InputException($"'{submission.Name}' needs exactly one class that implements {contract}.");
        }

        double seconds = ReferenceLimits.SecondsPerCall;
        return [.. lists.Select(questions => program.Ask(task, new Batch(questions, task, seconds)))];
    }

    public void Dispose() => CSharp.Dispose();

    /// <summary>Hands a submission to the runner of its language.</summary>
    internal IProgram Open(Submission submission, Rubric rubric, Words words, CancellationToken cancel) =>
        CSharp.Open(submission, rubric, words, cancel);
}
