using Lab5.Compiler;
using Lab5.Grading.Reports;
using Lab5.Grading.Tasks;
using Barrier = Lab5.Compiler.Barrier;

namespace Lab5.Grading.Running;

/// <summary>A compiled submission and its worker. Only files and lines leave it, never tokens or offsets.</summary>
/// <param name="tasks">In the order that the compiler was given them.</param>
/// <param name="edit">Has the code of some tasks compiled with edits, by their places in that order.</param>
internal sealed class CSharpProgram(
    Compiled compiled, List<LabTask> tasks, WorkerSession session, Func<int[], Edited?> edit) : IProgram
{
    private readonly SourceLines lines = new(compiled.Symbols);

    public IReadOnlyList<string> Files => compiled.Files;

    public IReadOnlyList<Obstacle> Obstacles { get; } = [.. compiled.Barriers.Select(ObstacleOf)];

    public TaskCode CodeOf(LabTask task)
    {
        TaskClass found = ClassOf(task);
        return new TaskCode(found.Name, found.File, found.Obstacle is null ? null : ObstacleOf(found.Obstacle))
        {
            Unfitted = found.Attempt is var (place, outline) ? new(new(place.File, place.Line), outline) : null,
        };
    }

    public IReadOnlyList<Answer> Ask(LabTask task, Batch batch) =>
        [.. session.Ask(task, batch, LoadOrders(), BeginOrders(task)).Select(lines.WithPlace)];

    public IEditedProgram? WithEdits(IReadOnlyList<LabTask> failing)
    {
        // Source that was too much for the compiler once would be so again.
        bool isTooComplex = Obstacles.Any(obstacle => obstacle.Kind == ObstacleKind.TooComplex);
        Edited? edited = isTooComplex ? null : edit([.. failing.Select(task => tasks.IndexOf(task))]);
        if (edited?.Compiled is null)
        {
            return null;
        }

        session.Unload();
        return new EditedCSharpProgram(new CSharpProgram(edited.Compiled, tasks, session, edit), edited.Edits);
    }

    public void Dispose() => session.Dispose();

    private static Obstacle ObstacleOf(Barrier barrier)
    {
        ObstacleKind kind = barrier.Kind switch
        {
            BarrierKind.TooComplex => ObstacleKind.TooComplex,
            BarrierKind.Forbidden => ObstacleKind.Forbidden,
            BarrierKind.Ambiguous => ObstacleKind.Ambiguous,
            _ => ObstacleKind.CompileError,
        };
        return new Obstacle(kind, new Location(barrier.Place.File, barrier.Place.Line), barrier.Text, barrier.Quiet);
    }

    private TaskClass ClassOf(LabTask task) => compiled.Classes[tasks.IndexOf(task)];

    private IEnumerable<string> LoadOrders()
    {
        foreach (byte[] library in tasks.Select(task => task.ContractLibrary).OfType<byte[]>())
        {
            yield return $"library {Convert.ToBase64String(library)}";
        }

        yield return $"load {Convert.ToBase64String(compiled.Assembly)}";
    }

    private IEnumerable<string> BeginOrders(LabTask task)
    {
        TaskClass found = ClassOf(task);
        string lent = task.Lends?.Lender.Contract.FullName ?? "-";
        string numbers = string.Join(' ', found.Barriers.Prepend(found.Token).Select(number => Value.Of(number)));
        yield return $"task {task.Contract.FullName} {lent} {numbers}";
    }
}
