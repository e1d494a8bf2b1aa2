using Lab5.Grading.Reports;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Running;

/// <summary>One submission, ready to answer. It is used and disposed of on the thread that opened it.</summary>
internal interface IProgram : IDisposable
{
    /// <summary>The paths of the files that are graded.</summary>
    IReadOnlyList<string> Files { get; }

    /// <summary>An answer of the kind <see cref="AnswerKind.Barrier"/> holds a place in this list.</summary>
    IReadOnlyList<Obstacle> Obstacles { get; }

    /// <param name="task">One of the rubric's.</param>
    TaskCode CodeOf(LabTask task);

    /// <returns>An answer for each question up to the first accident.</returns>
    /// <exception cref="GraderFaultException">The machine failed, so the answers are unknown.</exception>
    IReadOnlyList<Answer> Ask(LabTask task, Batch batch);

    /// <summary>A text that stays the same for as long as the task's answers must, so they need not be asked.</summary>
    /// <returns>Null if the runner cannot tell.</returns>
    string? FingerprintOf(LabTask task) => null;

    /// <summary>Builds small edits into the code of these tasks. <see cref="Ask"/> is not called after this.</summary>
    /// <returns>Null if the runner cannot, or the source is too much for it.</returns>
    IEditedProgram? WithEdits(IReadOnlyList<LabTask> failing) => null;
}

/// <summary>The code that answers a task.</summary>
/// <param name="Name">The name that the language knows it by, or null if there is nothing to ask.</param>
/// <param name="File">The file that holds it, or that was meant to.</param>
/// <param name="Obstacle">Why there is nothing to ask, unless the code was simply never written.</param>
internal sealed record TaskCode(string? Name, string? File, Obstacle? Obstacle)
{
    public bool CanBeAsked => Name is not null;

    /// <summary>Null once the task has code of its own that is more than a stub.</summary>
    public UnfittedCode? Unfitted { get; init; }
}

/// <summary>Code that looks meant for a task, but is not written so that it can be asked.</summary>
/// <param name="Outline">The lines of code that could be asked, with gaps for the student's own.</param>
internal sealed record UnfittedCode(Location Place, IReadOnlyList<string> Outline);

internal enum ObstacleKind
{
    CompileError,
    TooComplex,
    Forbidden,
    Ambiguous,
}

/// <summary>Code that cannot or may not run. It costs the checks that reach it.</summary>
/// <param name="Text">The compiler's message, the forbidden name, or the files that clash.</param>
/// <param name="Quiet">It is reported only if it is reached, as in the student's own tests.</param>
internal sealed record Obstacle(ObstacleKind Kind, Location Place, string Text, bool Quiet);
