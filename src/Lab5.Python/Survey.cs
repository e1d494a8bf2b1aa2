using System.Globalization;
using System.Text;
using System.Text.Json;
using Lab5.Grading;
using Lab5.Grading.Reports;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Running;
using Lab5.Grading.Submissions;
using Lab5.Grading.Tasks;
using Lab5.Python.Finding;

namespace Lab5.Python;

/// <summary>Asks the worker about the program itself, before any task's questions.</summary>
internal sealed class Survey(IReadOnlyList<SourceFile> files, Rubric rubric, WorkerSession session)
{
    private const int MostStatementsSkipped = 12;

    public List<SourceModule> Modules { get; } = SourceModule.Of(files);

    public string LoadOrder => field ??= WorkerOrders.Load(files, Modules, rubric.Limits);

    /// <summary>The CPU time that one top-level statement may take.</summary>
    public double StatementSeconds => 2 * PythonRunner.Slowness * rubric.Limits.SecondsPerCall;

    /// <summary>The worker spells a place as the number of a file or cell, a comma and a line.</summary>
    public static (int Part, int Line)? PlaceOf(Answer answer) =>
        answer.WorkerPlace?.Split(',') is [var first, var second]
        && int.TryParse(first, NumberStyles.None, CultureInfo.InvariantCulture, out int part)
        && int.TryParse(second, NumberStyles.None, CultureInfo.InvariantCulture, out int line)
            ? (part, line)
            : null;

    /// <summary>Has every module parsed. None of the student's code runs.</summary>
    /// <exception cref="WorkRefusedException">A file is too much for Python.</exception>
    public (List<Definition> Definitions, List<Obstacle> Errors) Outline()
    {
        IEnumerable<Question> questions = Modules.Select((_, module) => Question.Of("Outline", module));
        (List<Definition> definitions, List<Obstacle> errors) = ([], []);
        foreach ((int module, Answer answer) in Ask(questions, rubric.Limits.CompileSeconds).Index())
        {
            string file = PythonFiles.FileOf(files[Modules[module].Parts[0]].Path);
            using var outline = JsonDocument.Parse(Value.Text(answer.Text)
                ?? throw new WorkRefusedException($"'{file}' is too large or too deeply nested for Python to read."));
            errors.AddRange(outline.RootElement.GetProperty("errors").EnumerateArray().Select(ErrorOf));
            definitions.AddRange(
                outline.RootElement.GetProperty("names").EnumerateArray().Select(name => DefinitionOf(name, module)));
        }

        return (definitions, errors);
    }

    /// <summary>Runs the top level of these modules, again and again without each statement that hangs.</summary>
    public SkippedStatements Rehearse(IReadOnlyList<int> modules)
    {
        var skipped = new SkippedStatements([], AllButDefinitions: false);
        while (modules.Count > 0 && skipped.Places.Count < 2 * MostStatementsSkipped)
        {
            string rules = WorkerOrders.Rules(rubric, counted: null, skipped).ToJsonString();
            Answer last = Ask(modules.Select(module => Question.Of("Rehearse", module, rules)), StatementSeconds)[^1];
            (int, int)? place = PlaceOf(last) is { } found && !skipped.Places.Contains(found) ? found : null;
            if (last.IsFinished || (place is null && skipped.AllButDefinitions))
            {
                break;
            }

            bool givesUp = skipped.AllButDefinitions || place is null || skipped.Places.Count >= MostStatementsSkipped;
            skipped = new(place is null ? skipped.Places : [.. skipped.Places, place.Value], givesUp);
        }

        return skipped;
    }

    /// <summary>Has the edits built into the functions of these tasks.</summary>
    /// <returns>Null if they are too much for the worker.</returns>
    public List<Edit>? Edits(IReadOnlyList<LabTask> failing)
    {
        var question = Question.Of("Edits", WorkerOrders.Edits(failing).ToJsonString());
        if (Value.Text(Ask([question], rubric.Limits.CompileSeconds)[0].Text) is not { } listed)
        {
            return null;
        }

        using var edits = JsonDocument.Parse(listed);
        return [.. edits.RootElement.EnumerateArray().Select(EditOf)];
    }

    private Edit EditOf(JsonElement edit)
    {
        var place = new Location(files[edit[0].GetInt32()].Path, edit[1].GetInt32());
        string[] facts = [.. edit[4].EnumerateArray().Select(fact => fact.GetString()!)];
        return new Edit(place, Enum.Parse<EditKind>(edit[2].GetString()!), facts) { Mistake = edit[3].GetString() };
    }

    private IReadOnlyList<Answer> Ask(IEnumerable<Question> questions, double seconds)
    {
        // The session wants a task. The worker is told of none, and so takes the questions to be the survey's.
        LabTask any = rubric.Tasks[0].Task;
        Question[] asked = [.. questions];
        byte[] lines = Encoding.ASCII.GetBytes(string.Concat(asked.Select(question => question.Text + "\n")));
        var batch = new Batch(asked, any, seconds) { Lines = lines };
        session.Unload();
        IReadOnlyList<Answer> answers = session.Ask(any, batch, [LoadOrder], begin: []);
        session.Unload();
        return answers;
    }

    private Location PlaceOf(JsonElement item) =>
        new(files[item.GetProperty("part").GetInt32()].Path, item.GetProperty("line").GetInt32());

    private Obstacle ErrorOf(JsonElement error)
    {
        Location place = PlaceOf(error);
        string text = error.GetProperty("text").GetString()!;
        ObstacleKind kind = text.Length == 0 ? ObstacleKind.TooComplex : ObstacleKind.CompileError;
        return new Obstacle(kind, place, text, Quiet: PythonFiles.IsTest(place.File));
    }

    private Definition DefinitionOf(JsonElement name, int module) => new(
        name.GetProperty("name").GetString()!,
        Enum.Parse<DefinitionKind>(name.GetProperty("kind").GetString()!, ignoreCase: true),
        module,
        PlaceOf(name),
        name.GetProperty("parameters") is { ValueKind: JsonValueKind.Array } parameters
            ? [.. parameters.EnumerateArray().Select(parameter => parameter.GetString()!)]
            : null,
        name.GetProperty("digest").GetInt64());
}
