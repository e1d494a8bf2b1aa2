using Lab5.Grading.Running;
using Lab5.Grading.Submissions;
using Lab5.Grading.Tasks;

namespace Lab5.Python;

/// <summary>A submission whose worker has built the edits in.</summary>
/// <param name="ask">Sends a batch to that worker.</param>
internal sealed class EditedPythonProgram(
    IReadOnlyList<Edit> edits,
    IReadOnlyList<SourceFile> files,
    Func<LabTask, Batch, IEnumerable<Answer>> ask) : IEditedProgram
{
    public IReadOnlyList<Edit> Edits => edits;

    public IReadOnlyList<TrialResult> Run(LabTask task, IReadOnlyList<Trial> trials) =>
        Trials.Run(task, trials, batch => ask(task, batch)).ConvertAll(WithPaths);

    private TrialResult WithPaths(TrialResult result) =>
        result.Trace.Count == 0 ? result : result with { Trace = [.. result.Trace.Select(WithPath)] };

    /// <summary>The worker knows a file or cell by its number.</summary>
    private TraceEvent WithPath(TraceEvent one) =>
        Value.Number(one.Place.File) is { Sign: >= 0 } part && part < files.Count
            ? one with { Place = one.Place with { File = files[(int)part].Path } }
            : one;
}
