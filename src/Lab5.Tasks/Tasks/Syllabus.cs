namespace Lab5.Grading.Tasks;

/// <summary>The tasks of a course, in the order that they are graded.</summary>
/// <param name="Core">The tasks that count when no rubric is given.</param>
/// <param name="Further">What the rubric <c>full</c> adds to them.</param>
public sealed record Syllabus(IReadOnlyList<LabTask> Core, IReadOnlyList<LabTask> Further)
{
    /// <summary>What the rubric <c>all</c> adds to <c>full</c>.</summary>
    public IReadOnlyList<LabTask> Extra { get; init; } = [];

    public IReadOnlyList<LabTask> Tasks => [.. Core, .. Further, .. Extra];

    public LabTask? Find(string id) =>
        Tasks.FirstOrDefault(task => task.Id.Equals(id, StringComparison.OrdinalIgnoreCase));

    public string NoSuchTask(string id) =>
        $"there is no task '{id}'. The tasks are: {string.Join(", ", Tasks.Select(task => task.Id))}.";
}
