using Lab5.Compiler;
using Lab5.Grading.Language;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Submissions;

namespace Lab5.Grading.Running;

/// <summary>Runs C#: one warm compiler for all submissions, and a worker for each.</summary>
internal sealed class CSharpRunner(Sandbox sandbox) : IRunner
{
    public CompilerProcess Compiler { get; } = new();

    public void Prepare() => Compiler.Prepare();

    public IProgram Open(Submission submission, Rubric rubric, Words words, CancellationToken cancel)
    {
        Compiler.Prepare();
        WorkerSession session = NewSession(rubric.Limits, cancel);
        try
        {
            return OpenIn(session, submission, rubric, words, cancel);
        }
        catch
        {
            session.Dispose();
            throw;
        }
    }

    public WorkerSession NewSession(Limits limits, CancellationToken cancel) =>
        new(() => sandbox.Start(CSharpWorker.Under(limits)), cancel);

    /// <summary>
    /// Opens a program in place of the session's last one. Only the mutants of a reference may share a worker so,
    /// never two students. Disposing of the program ends the session.
    /// </summary>
    public IProgram OpenIn(
        WorkerSession session, Submission submission, Rubric rubric, Words words, CancellationToken cancel)
    {
        // The worker starts while the compiler runs.
        session.Prepare();
        session.Unload();
        Order order = OrderFor(submission, rubric, words);
        return new CSharpProgram(
            order,
            Compiler.Compile(order, cancel),
            [.. rubric.Tasks.Select(counted => counted.Task)],
            session,
            request => Compiler.Ask<Result>(request, cancel));
    }

    public void Dispose() => Compiler.Dispose();

    public static Order OrderFor(Submission submission, Rubric rubric, Words words) => new(
        [.. submission.Files.Select(file => new CodeFile(file.Path, file.Text))],
        [.. rubric.Tasks.Select(counted => OrderFor(counted, rubric))],
        words.Language,
        rubric.Limits.CompileSeconds,
        Careful: false,
        Culprits: [])
    {
        Libraries = [.. rubric.Tasks.Select(counted => counted.Task.ContractLibrary).OfType<byte[]>()],
    };

    private static TaskOrder OrderFor(RubricTask counted, Rubric rubric)
    {
        CodeRules[] rules = [counted.Code, new CodeRules([], counted.Task.Forbidden), rubric.Code];
        return new TaskOrder(counted.Task.Contract.FullName!, counted.Task.FileName, rules)
        {
            Lends = counted.Task.Lends?.Lender.Contract.FullName,
        };
    }
}
