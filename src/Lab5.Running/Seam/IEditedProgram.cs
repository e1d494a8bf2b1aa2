using System.Collections;
using Lab5.Grading.Reports;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Running;

/// <summary>
/// A submission with many small edits built in, each behind a switch. With none switched on it answers as the
/// submission does. It runs under the same rules and limits, and its answers never become a score.
/// </summary>
internal interface IEditedProgram
{
    /// <summary>Numbered by their place in this list. It may be empty, which leaves the traces.</summary>
    IReadOnlyList<Edit> Edits { get; }

    /// <returns>A result for each trial, unless the worker keeps dying.</returns>
    /// <exception cref="GraderFaultException">The machine failed.</exception>
    IReadOnlyList<TrialResult> Run(LabTask task, IReadOnlyList<Trial> trials);
}

/// <param name="Facts">The arguments of the kind's text: pieces of the student's code, never of the edit.</param>
internal sealed record Edit(Location Place, EditKind Kind, IReadOnlyList<string> Facts)
{
    /// <summary>The id of a known mistake that is named if this edit mends the code.</summary>
    public string? Mistake { get; init; }
}

/// <summary>One question to the code under a set of edits.</summary>
/// <param name="Edits">Of two that overlap, a runner may apply either.</param>
/// <param name="Steps">
/// The most that the call may take. A step is a pass of a loop or a call, and arithmetic on long numbers counts as
/// many. A call that needs more gets <see cref="AnswerKind.Timeout"/>.
/// </param>
internal readonly record struct Trial(IReadOnlyList<int> Edits, Question Question, long Steps, Recording Records);

internal enum Recording
{
    Nothing,
    Coverage,
    Trace,
}

/// <param name="Steps">How many the call took.</param>
internal sealed record TrialResult(Answer Answer, long Steps)
{
    /// <summary>For <see cref="Recording.Coverage"/>: a bit for each edit, set if the call ran its place.</summary>
    public BitArray? Coverage { get; init; }

    /// <summary>For <see cref="Recording.Trace"/>. A long one has its start, a gap and its end.</summary>
    public IReadOnlyList<TraceEvent> Trace { get; init; } = [];
}

/// <param name="Depth">How many of the student's calls are open.</param>
internal sealed record TraceEvent(TraceEventKind Kind, int Depth, Location Place, string Name, string Value);

internal enum TraceEventKind
{
    /// <summary>A method begins. The name is the method's; its arguments follow as values.</summary>
    Call,

    /// <summary>A variable is given a value.</summary>
    Value,

    /// <summary>A method of a library, such as a modular power, gives a value that no variable takes.</summary>
    Result,

    /// <summary>A loop goes round. The name lists the variables of its condition, with commas.</summary>
    Pass,

    /// <summary>The named method returns the value.</summary>
    Return,

    /// <summary>Events are left out here.</summary>
    Gap,
}
