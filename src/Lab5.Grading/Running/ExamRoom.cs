using Lab5.Compiler;
using Lab5.Grading.Language;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Submissions;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Running;

/// <summary>The processes behind a grader: one warm compiler, and a sandbox for the workers.</summary>
public sealed class ExamRoom : IDisposable
{
    private readonly CompilerProcess compiler = new();
    private readonly Sandbox sandbox;

    /// <param name="notice">Told once if workers have to run without the sandbox.</param>
    /// <exception cref="InputException">The sandbox is required and cannot be had.</exception>
    public ExamRoom(bool requireSandbox = false, Action<string>? notice = null)
    {
        sandbox = new Sandbox(requireSandbox, notice ?? (_ => { }));
        if (requireSandbox)
        {
            sandbox.Start(HeapOf(new Limits())).Dispose();
        }
    }

    /// <summary>Starts the compiler ahead of need.</summary>
    public void Prepare() => compiler.Prepare();

    /// <summary>Has a submission answer questions that have no expected answers yet, as the reference does for a new exam.</summary>
    /// <returns>For each list of questions, the answers up to the first accident.</returns>
    public IReadOnlyList<IReadOnlyList<Answer>> Ask(Submission submission, LabTask task, IEnumerable<IReadOnlyList<Question>> lists)
    {
        Rubric rubric = Rubric.Of([task]) with { Limits = new Limits(SecondsPerCall: 10) };
        using Sitting sitting = Seat(rubric.Limits, default);
        Compiled compiled = Compile(submission, rubric, Words.In(Words.English), default);
        if (compiled.Barriers.FirstOrDefault(barrier => !barrier.Quiet) is { } error)
        {
            throw new InputException($"{submission.Name}/{error.Place.File}:{error.Place.Line}: {error.Text}");
        }

        return compiled.Classes[0] is { Token: not 0 } answering
            ? [.. lists.Select(questions => sitting.Ask(compiled.Assembly, task, answering, new Batch(questions, task.Loan, rubric.Limits.SecondsPerCall)))]
            : throw new InputException($"'{submission.Name}' needs exactly one class that implements {task.Contract.Name}.");
    }

    public void Dispose() => compiler.Dispose();

    internal Sitting Seat(Limits limits, CancellationToken cancel)
    {
        compiler.Prepare();
        var sitting = new Sitting(sandbox, HeapOf(limits), cancel);
        sitting.Prepare();
        return sitting;
    }

    internal Compiled Compile(Submission submission, Rubric rubric, Words words, CancellationToken cancel) => compiler.Compile(
        new Order(
            [.. submission.Files.Select(file => new CodeFile(file.Path, file.Text))],
            [.. rubric.Tasks.Select(one => new TaskOrder(one.Task.Contract.FullName!, one.Task.FileName, [one.Code, new CodeRules([], one.Task.Forbidden), rubric.Code]))],
            words.Language,
            rubric.Limits.CompileSeconds,
            Careful: false,
            Culprits: []),
        cancel);

    private static long HeapOf(Limits limits) => (long)limits.MemoryMegabytes << 20;
}
