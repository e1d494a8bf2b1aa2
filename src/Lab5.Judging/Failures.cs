using System.Globalization;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Judging;

/// <summary>Says in a sentence what went wrong in a check, and on which call.</summary>
internal sealed class Failures(IReadOnlyList<Obstacle> obstacles, Limits limits, Words words)
{
    private const int ProblemsListed = 50;

    private HashSet<Obstacle> Reached { get; init; } = [];

    /// <summary>The compile errors worth telling. Ask after the checks: a quiet one counts once reached.</summary>
    public Problem[] Problems =>
    [
        .. obstacles
            .Where(obstacle => obstacle.Kind is ObstacleKind.CompileError or ObstacleKind.TooComplex)
            .Where(obstacle => !obstacle.Quiet || Reached.Contains(obstacle))
            .OrderBy(obstacle => obstacle.Place.File, StringComparer.Ordinal)
            .ThenBy(obstacle => obstacle.Place.Line)
            .Select(obstacle => new Problem(Safe(obstacle.Place), TextOf(obstacle)))
            .Distinct()
            .Take(ProblemsListed),
    ];

    /// <summary>The same in the words of one task. What it reaches counts here too.</summary>
    public Failures In(Words taskWords) => new(obstacles, limits, taskWords) { Reached = Reached };

    /// <summary>For a task that has no code to ask.</summary>
    public CheckReport Unasked(CheckReport check, LabTask task, Obstacle? obstacle)
    {
        if (obstacle is null)
        {
            return check with { Status = Status.NotStarted, Message = words["judge.no-class", task.Contract.Name] };
        }

        Reached.Add(obstacle);
        string key = obstacle.Kind == ObstacleKind.Ambiguous ? "judge.several-classes" : "judge.lost-class";
        Location place = Safe(obstacle.Place);
        string message = words[key, task.Contract.Name, place, TextOf(obstacle)];
        return check with { Status = StatusOf(obstacle), Message = message, Location = place };
    }

    /// <summary>For a task that is not started, although some code looks like an attempt at it.</summary>
    public string? HowToFit(LabTask task, TaskCode code)
    {
        if (code.Unfitted is not var (place, outline))
        {
            return null;
        }

        return code.CanBeAsked
            ? words["judge.fit-to-stub", task.Contract.Name, Safe(place), PlainText.OneLine(code.File!)]
            : string.Join('\n', [words["judge.fit-to-interface", task.Contract.Name, Safe(place)], "", .. outline]);
    }

    /// <param name="seconds">The limit that the call had.</param>
    /// <param name="file">The file that holds the task's code.</param>
    public CheckReport Describe(CheckReport check, LabTask task, double seconds, string file, Attempt attempt)
    {
        Obstacle? obstacle = ObstacleBehind(attempt.Answer);
        Location? place = (obstacle?.Place ?? attempt.Answer.Place) is { } found ? Safe(found) : null;
        Outcome outcome = obstacle is null
            ? OutcomeOf(attempt, seconds, place?.File ?? file)
            : Reach(obstacle, attempt);
        check = check with { Status = outcome.Status, Message = Bounded(outcome.Message), Location = place };
        if (outcome.Actual is null)
        {
            return check;
        }

        string expected = attempt.Objection!.Expected?.Invoke(words) ?? Value.Shown(attempt.Expected);
        string[] working = obstacle is null ? [.. task.Working(attempt, words)] : [];
        string? printed = Printed(attempt.Answer);
        (string call, string actual) = (Code(attempt.Question.Call), Code(outcome.Actual));
        return check with { Counterexample = new(call, Code(expected), actual, working, printed) };

        string Code(string text) => Bounded(words.Code(text));

        string Bounded(string text) => LongValues.ForReport(text, words);
    }

    private static string? Printed(Answer answer)
    {
        if (answer.Printed is not { } printed)
        {
            return null;
        }

        // How much a call prints before its time runs out depends on the machine, unless it fills all that is kept.
        bool dependsOnMachine = answer.Kind == AnswerKind.Timeout && !printed.EndsWith('…');
        string kept = dependsOnMachine ? printed.Split('\n')[0] : printed;
        return PlainText.Visible(kept.Replace("\r\n", "\n", StringComparison.Ordinal).TrimEnd('\n'));
    }

    private static Location Safe(Location place) => place with { File = PlainText.OneLine(place.File) };

    private static Status StatusOf(Obstacle obstacle) => obstacle.Kind switch
    {
        ObstacleKind.Forbidden => Status.Forbidden,
        ObstacleKind.Ambiguous => Status.Ambiguous,
        _ => Status.CompileError,
    };

    private Obstacle? ObstacleBehind(Answer answer) =>
        answer.Kind == AnswerKind.Barrier && int.TryParse(answer.Text, CultureInfo.InvariantCulture, out int number)
            ? obstacles.ElementAtOrDefault(number)
            : null;

    private Outcome Reach(Obstacle obstacle, Attempt attempt)
    {
        Reached.Add(obstacle);
        Status status = StatusOf(obstacle);
        return Accident(attempt, status, status.Id(), Safe(obstacle.Place), TextOf(obstacle));
    }

    private Outcome OutcomeOf(Attempt attempt, double seconds, string file)
    {
        Question question = attempt.Question;
        Answer answer = attempt.Answer;
        Objection objection = attempt.Objection!;
        string detail = PlainText.OneLine(answer.Detail), errorName = PlainText.OneLine(answer.ErrorName);
        return answer.Kind switch
        {
            AnswerKind.Value => new(
                Status.Failed,
                objection.Message(attempt, words),
                objection.Actual?.Invoke(words) ?? Value.Shown(answer.Text)),
            AnswerKind.Refusal => new(Status.Failed, PlainText.OneLine(objection.Message(attempt, words)), errorName),
            AnswerKind.NotStarted => new(Status.NotStarted, words["judge.not-started", question.Method, file], null),
            AnswerKind.Exception => new(Status.Crashed, words["judge.threw", question.Call, detail], errorName),
            AnswerKind.Timeout when detail.Length > 0 => Accident(attempt, Status.Timeout, "huge-power"),
            AnswerKind.Timeout => Accident(attempt, Status.Timeout, "timeout", seconds),
            AnswerKind.Asleep => Accident(attempt, Status.Timeout, "asleep"),

            // Which call was the last depends on the machine, so none is named.
            AnswerKind.SlowCheck => new(Status.Timeout, words["judge.slow-check", seconds * Batch.CallsPerCheck], null),
            AnswerKind.WantedInput => Accident(attempt, Status.Crashed, "input"),
            AnswerKind.OutOfMemory => Accident(attempt, Status.Crashed, "memory", limits.MemoryMegabytes),
            AnswerKind.StackOverflow => Accident(attempt, Status.Crashed, "overflow"),
            AnswerKind.Exited => Accident(attempt, Status.Crashed, "exit"),
            AnswerKind.ThreadCrashed => Accident(attempt, Status.Crashed, "thread", detail),
            _ => Accident(attempt, Status.Crashed, detail.Length > 0 ? "assertion" : "died"),
        };
    }

    private Outcome Accident(Attempt attempt, Status status, string key, params object[] facts) =>
        new(status, words[$"judge.{key}.message", [attempt.Question.Call, .. facts]], words[$"judge.{key}.actual"]);

    private string TextOf(Obstacle obstacle) =>
        obstacle.Kind == ObstacleKind.TooComplex ? words["judge.too-complex"] : PlainText.OneLine(obstacle.Text);

    /// <param name="Actual">What came in place of the right answer, or null where no call is to be shown.</param>
    private sealed record Outcome(Status Status, string Message, string? Actual);
}
