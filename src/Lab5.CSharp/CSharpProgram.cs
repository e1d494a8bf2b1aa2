using Lab5.Compiler;
using Lab5.Grading.Reports;
using Lab5.Grading.Tasks;
using Barrier = Lab5.Compiler.Barrier;

namespace Lab5.Grading.Running;

/// <summary>A compiled submission and its worker. Only files and lines leave it, never tokens or offsets.</summary>
/// <param name="order">What it was compiled from.</param>
/// <param name="tasks">Those of the order.</param>
/// <param name="askCompiler">Gives null if the source is too much for the compiler.</param>
internal sealed class CSharpProgram(
    Order order, Compiled compiled, List<LabTask> tasks, WorkerSession session, Func<Request, Result?> askCompiler)
    : IProgram
{
    private readonly SourceLines lines = new(compiled.Symbols);
    private Dictionary<int, string>? hashesByToken;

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

    public string? FingerprintOf(LabTask task)
    {
        // What a rubric allows may be reflection, which can run any code of the submission.
        if (order.Tasks[tasks.IndexOf(task)].Rules.Any(rules => rules.Allow.Count > 0))
        {
            return null;
        }

        TaskClass found = ClassOf(task);
        hashesByToken ??= HashClasses();
        return hashesByToken.TryGetValue(found.Token, out string? hash)
            ? string.Join(' ', [hash, .. found.Barriers.Select(barrier => Value.Of(barrier))])
            : null;
    }

    public IEditedProgram? WithEdits(IReadOnlyList<LabTask> failing)
    {
        // Source that was too much for the compiler once would be so again.
        bool isTooComplex = Obstacles.Any(obstacle => obstacle.Kind == ObstacleKind.TooComplex);
        var request = new EditOrder(order, [.. failing.Select(task => tasks.IndexOf(task))]);
        Edited? edited = isTooComplex ? null : (Edited?)askCompiler(request);
        if (edited?.Compiled is null)
        {
            return null;
        }

        session.Unload();
        var program = new CSharpProgram(order, edited.Compiled, tasks, session, askCompiler);
        return new EditedCSharpProgram(program, edited.Edits);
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

    private Dictionary<int, string> HashClasses()
    {
        int[] tokens = [.. compiled.Classes.Select(found => found.Token).Where(token => token != 0).Distinct()];
        var request = new FingerprintRequest(compiled.Assembly, compiled.Symbols, tokens, order.Seconds);
        return tokens.Zip((askCompiler(request) as Fingerprints)?.Hashes ?? []).ToDictionary();
    }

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
