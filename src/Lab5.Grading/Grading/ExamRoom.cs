using Lab5.Grading.Language;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Submissions;
using Lab5.Grading.Tasks;
using Lab5.Python;
using Lab5.Python.Launching;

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
        Python = new PythonRunner(sandbox, Interpreter.Find);
        if (requireSandbox)
        {
            sandbox.Start(CSharpWorker.Under(new Limits())).Dispose();
        }
    }

    internal CSharpRunner CSharp { get; }

    internal PythonRunner Python { get; init; }

    /// <summary>Starts the compiler ahead of need.</summary>
    public void Prepare() => CSharp.Prepare();

    /// <summary>Asks questions that have no expected answers yet, as a new exam asks the reference.</summary>
    /// <returns>For each list of questions, the answers up to the first accident.</returns>
    /// <exception cref="InputException">The submission does not compile, or has no code for the task.</exception>
    public IReadOnlyList<IReadOnlyList<Answer>> Ask(
        Submission submission, LabTask task, IEnumerable<IReadOnlyList<Question>> lists)
    {
        Rubric rubric = Rubric.Of([task]) with { Limits = ReferenceLimits };
        using IProgram program = CSharp.Open(submission, rubric, Words.In(Words.English), CancellationToken.None);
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

    public void Dispose()
    {
        CSharp.Dispose();
        Python.Dispose();
    }

    /// <summary>Starts ahead of need what these languages are slow to start.</summary>
    internal void Prepare(CodeLanguages languages)
    {
        IRunner likeliest = languages.HasFlag(CodeLanguages.CSharp) ? CSharp : Python;
        likeliest.Prepare();
    }

    /// <summary>The runner for a submission's language, and the files that are written in it.</summary>
    /// <exception cref="WorkRefusedException">There is work in both languages.</exception>
    internal (IRunner Runner, Submission Work) Choose(Submission submission, Rubric rubric, CancellationToken cancel)
    {
        if (!rubric.Accept.HasFlag(CodeLanguages.Python))
        {
            return (CSharp, submission);
        }

        ILookup<bool, SourceFile> byLanguage = submission.Files.ToLookup(file => PythonFiles.Has(file.Path));
        Submission python = submission with { Files = [.. byLanguage[true]] };
        Submission csharp = submission with { Files = [.. byLanguage[false]] };
        bool csharpIsBegun = rubric.Accept.HasFlag(CodeLanguages.CSharp) && new SourceOutside(csharp.Files).HoldsWork;
        if (python.Files.Count > 0 && !csharpIsBegun)
        {
            return (Python, python);
        }

        return python.Files.Count > 0 && Python.FindsWork(python, rubric, cancel)
            ? throw new WorkRefusedException(
                $"'{submission.Name}' holds work in both C# and Python. "
                + "Remove one, or grade it with --code csharp or --code python.")
            : (CSharp, csharp);
    }
}
