using System.Text.Json.Nodes;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Running;
using Lab5.Grading.Submissions;
using Lab5.Grading.Tasks;
using Lab5.Python.Finding;
using Lab5.Python.Naming;

namespace Lab5.Python;

/// <summary>A submission in Python and its worker.</summary>
internal sealed class PythonProgram : IProgram
{
    private readonly IReadOnlyList<SourceFile> files;
    private readonly Rubric rubric;
    private readonly Words words;
    private readonly WorkerSession session;
    private readonly Survey survey;
    private readonly Dictionary<LabTask, FunctionChoice[]> choices;

    /// <summary>It grows, as what is forbidden or missing shows only when it is reached.</summary>
    private readonly List<Obstacle> obstacles;

    public PythonProgram(IReadOnlyList<SourceFile> files, Rubric rubric, Words words, WorkerSession session)
    {
        (this.files, this.rubric, this.words, this.session) = (files, rubric, words, session);
        survey = new Survey(files, rubric, session);
        (List<Definition> definitions, obstacles) = survey.Outline();
        LabTask[] tasks = [.. rubric.Tasks.Select(counted => counted.Task)];
        choices = tasks.ToDictionary(task => task, task => FunctionChoice.AllOf(task, tasks, definitions));
    }

    public IReadOnlyList<string> Files => [.. files.Select(file => file.Path)];

    public IReadOnlyList<Obstacle> Obstacles => obstacles;

    public bool HoldsWork => AllChoices.Any(choice => choice.IsWritten);

    private IEnumerable<FunctionChoice> AllChoices => choices.Values.SelectMany(ofTask => ofTask);

    private SkippedStatements Skipped => field ??= survey.Rehearse(
        [.. AllChoices.Where(choice => !choice.IsStubOrMissing).Select(choice => choice.Found[0].Module).Distinct()]);

    public TaskCode CodeOf(LabTask task)
    {
        Definition? found = choices[task].SelectMany(choice => choice.Found).MinBy(definition => definition.Kind);
        string? file = found is null ? null : PythonFiles.FileOf(found.Place.File);
        return new TaskCode(found?.Name, file, Obstacle: null) { Unfitted = IsBegun(task) ? null : UnfittedOf(task) };
    }

    public IReadOnlyList<Answer> Ask(LabTask task, Batch batch) => Ask(task, batch, editedTasks: null);

    public IEditedProgram? WithEdits(IReadOnlyList<LabTask> failing) => survey.Edits(failing) is { } edits
        ? new EditedPythonProgram(edits, files, (task, batch) => Ask(task, batch, failing))
        : null;

    public void Dispose() => session.Dispose();

    private Answer[] Ask(LabTask task, Batch batch, IReadOnlyList<LabTask>? editedTasks) =>
        [.. session.Ask(task, batch, [survey.LoadOrder], BeginOrders(task, Skipped, editedTasks)).Select(WithPlace)];

    private bool IsBegun(LabTask task) => !Array.TrueForAll(choices[task], choice => choice.IsStubOrMissing);

    private UnfittedCode? UnfittedOf(LabTask task)
    {
        Definition? likely = choices[task].Select(choice => choice.Likely).FirstOrDefault(one => one is not null);
        return likely is null ? null : new UnfittedCode(likely.Place, [.. choices[task].SelectMany(Outline)]);

        string[] Outline(FunctionChoice choice) =>
        [
            $"def {PythonNames.CallOf(task, choice.Method)}:",
            choice.Likely is null ? "    return …" : $"    return {choice.Likely.Name}(…)",
        ];
    }

    private IEnumerable<string> BeginOrders(LabTask task, SkippedStatements skipped, IReadOnlyList<LabTask>? edited)
    {
        JsonObject rules = WorkerOrders.Rules(rubric, rubric.Tasks.First(counted => counted.Task == task), skipped);

        // What ended in time once must not be stopped when it runs a little slower.
        double loadSeconds = 3 * survey.StatementSeconds;
        yield return WorkerOrders.Task(task, choices[task], ReplyIfAbsent, rules, loadSeconds, edited);

        string ReplyIfAbsent(FunctionChoice choice) =>
            ObstacleOf(choice, task) is { } obstacle ? $"barrier\t{NumberOf(obstacle)}" : "stub\t";
    }

    private Obstacle? ObstacleOf(FunctionChoice choice, LabTask task)
    {
        if (choice.Found is [var first, _, ..])
        {
            string places = string.Join(", ", choice.Found.Select(definition => definition.Place));
            return new Obstacle(ObstacleKind.Ambiguous, first.Place, places, Quiet: true);
        }

        // Beside a stub, another function is more likely a helper than the work under a wrong name.
        return choice is { Found: [], Likely: { } likely } && IsBegun(task)
            ? new(ObstacleKind.CompileError, likely.Place, words["python.misnamed", choice.Name, likely.Name], true)
            : null;
    }

    private Answer WithPlace(Answer answer)
    {
        if (answer.WorkerPlace is null)
        {
            return answer;
        }

        Location? place = Survey.PlaceOf(answer) is var (part, line) && part < files.Count
            ? new Location(files[part].Path, line)
            : null;
        return answer.Kind == AnswerKind.Barrier && place is not null
            ? answer with { Text = NumberOf(Reached(answer, place)) }
            : answer with { Place = place };
    }

    private Obstacle Reached(Answer barrier, Location place)
    {
        (ObstacleKind kind, string text) = barrier.Text switch
        {
            "forbidden" => (ObstacleKind.Forbidden, barrier.Detail),
            "missing" => (ObstacleKind.CompileError, words["python.missing-module", barrier.Detail]),
            "skipped" => (ObstacleKind.CompileError, words["python.skipped"]),
            _ => (barrier.Detail.Length == 0 ? ObstacleKind.TooComplex : ObstacleKind.CompileError, barrier.Detail),
        };
        return new Obstacle(kind, place, text, Quiet: true);
    }

    private string NumberOf(Obstacle obstacle)
    {
        if (!obstacles.Contains(obstacle))
        {
            obstacles.Add(obstacle);
        }

        return Value.Of(obstacles.IndexOf(obstacle));
    }
}
