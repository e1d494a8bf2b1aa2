using Lab5.Compiler;
using Lab5.Grading.Reports;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Running;

/// <summary>A submission that is compiled with its edits.</summary>
/// <param name="program">Asks the edited assembly.</param>
internal sealed class EditedCSharpProgram(IProgram program, IReadOnlyList<EditGroup> groups) : IEditedProgram
{
    public IReadOnlyList<Edit> Edits { get; } =
        [.. groups.SelectMany(group => Enumerable.Repeat(EditOf(group), group.Count))];

    public IReadOnlyList<TrialResult> Run(LabTask task, IReadOnlyList<Trial> trials) =>
        Trials.Run(task, trials, batch => program.Ask(task, batch));

    private static Edit EditOf(EditGroup group) =>
        new(new Location(group.Place.File, group.Place.Line), group.Kind, group.Facts);
}
