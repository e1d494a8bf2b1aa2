namespace Lab5.Grading.Tasks;

/// <summary>The tasks of a course, in the order that they are graded.</summary>
/// <param name="Core">The tasks that count when no rubric is given.</param>
/// <param name="Further">What the rubric <c>full</c> adds to them.</param>
public sealed record Syllabus(IReadOnlyList<LabTask> Core, IReadOnlyList<LabTask> Further)
{
    /// <summary>What the rubric <c>all</c> adds to <c>full</c>.</summary>
    public IReadOnlyList<LabTask> Extra { get; init; } = [];

    public IReadOnlyList<LabTask> Tasks => [.. Core, .. Further, .. Extra];

    /// <summary>
    /// Makes an instructor's task from its id and folder. Where it is missing or gives null, the folder must hold
    /// a task that is compiled already.
    /// </summary>
    internal Func<string, string, LabTask?>? OpenFolder { get; init; }

    public LabTask? Find(string id) =>
        Tasks.FirstOrDefault(task => task.Id.Equals(id, StringComparison.OrdinalIgnoreCase));

    public string NoSuchTask(string id) =>
        $"there is no task '{id}'. The tasks are: {string.Join(", ", Tasks.Select(task => task.Id))}.";
}
