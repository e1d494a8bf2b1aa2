using System.Globalization;
using Lab5.Compiler;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;
using Barrier = Lab5.Compiler.Barrier;

namespace Lab5.Grading.Judging;

/// <summary>Says in a sentence what went wrong in a check, and on which call.</summary>
internal sealed class Failures(Compiled compiled, Limits limits, Words words)
{
    private const int ProblemsListed = 50;

    private readonly HashSet<Barrier> reached = [];

    /// <summary>The compile errors worth telling. Ask after the checks, as a quiet one counts once it is reached.</summary>
    public Problem[] Problems =>
    [
        .. compiled.Barriers
            .Where(barrier => barrier.Kind is BarrierKind.CompileError or BarrierKind.TooComplex && (!barrier.Quiet || reached.Contains(barrier)))
            .OrderBy(barrier => barrier.Place.File, StringComparer.Ordinal).ThenBy(barrier => barrier.Place.Line)
            .Select(barrier => new Problem(LocationOf(barrier), TextOf(barrier)))
            .Distinct()
            .Take(ProblemsListed),
    ];

    /// <summary>For a task that has no class to ask.</summary>
    public CheckReport Unasked(CheckReport check, LabTask task, Barrier? obstacle)
    {
        if (obstacle is null)
        {
            return check with { Status = Status.NotStarted, Message = words["judge.no-class", task.Contract.Name, $"Solution/{task.FileName}"] };
        }

        reached.Add(obstacle);
        string key = obstacle.Kind == BarrierKind.Ambiguous ? "judge.several-classes" : "judge.lost-class";
        return check with { Status = StatusOf(obstacle), Message = words[key, task.Contract.Name, LocationOf(obstacle), TextOf(obstacle)], Location = LocationOf(obstacle) };
    }

    /// <param name="seconds">The limit that the call had.</param>
    public CheckReport Describe(CheckReport check, LabTask task, double seconds, string file, Attempt attempt)
    {
        Answer answer = attempt.Answer;
        string call = attempt.Question.Call, detail = PlainText.OneLine(answer.Detail);
        Barrier? barrier = answer.Kind == AnswerKind.Barrier && int.TryParse(answer.Text, CultureInfo.InvariantCulture, out int number) ? compiled.Barriers.ElementAtOrDefault(number) : null;
        Location? location = barrier is not null ? LocationOf(barrier) : answer.Thrown is var (method, offset) ? SourceLines.Find(compiled.Symbols, method, offset) : null;
        if (barrier is not null)
        {
            reached.Add(barrier);
        }

        (Status status, string message, string? actual) = answer.Kind switch
        {
            AnswerKind.Value => (Status.Failed, attempt.Objection!.Message(attempt, words), attempt.Objection.Actual?.Invoke(words) ?? Value.Shown(answer.Text)),
            AnswerKind.Refusal => (Status.Failed, PlainText.OneLine(attempt.Objection!.Message(attempt, words)), detail.Split(':')[0]),
            AnswerKind.NotStarted => (Status.NotStarted, words["judge.not-started", attempt.Question.Method, location?.File ?? file], null),
            AnswerKind.Exception => (Status.Crashed, words["judge.threw", call, detail], detail.Split(':')[0]),
            AnswerKind.Barrier when barrier is not null => Accident(StatusOf(barrier), KeyOf(barrier), location!, TextOf(barrier)),
            AnswerKind.Timeout => Accident(Status.Timeout, "timeout", seconds),
            AnswerKind.Asleep => Accident(Status.Timeout, "asleep"),

            // Which call was the last depends on the machine, so none is named.
            AnswerKind.SlowCheck => (Status.Timeout, words["judge.slow-check", seconds * Batch.CallsPerCheck], null),
            AnswerKind.WantedInput => Accident(Status.Crashed, "input"),
            AnswerKind.OutOfMemory => Accident(Status.Crashed, "memory", limits.MemoryMegabytes),
            AnswerKind.StackOverflow => Accident(Status.Crashed, "overflow"),
            AnswerKind.Exited => Accident(Status.Crashed, "exit"),
            AnswerKind.ThreadCrashed => Accident(Status.Crashed, "thread", detail),
            _ => Accident(Status.Crashed, detail.Length > 0 ? "assertion" : "died"),
        };
        Counterexample? counterexample = actual is null ? null : new Counterexample(
            call,
            attempt.Objection!.Expected?.Invoke(words) ?? Value.Shown(attempt.Expected),
            actual,
            barrier is null ? [.. task.Working(attempt, words)] : [],
            Printed(answer));
        return check with { Status = status, Message = message, Counterexample = counterexample, Location = location };

        (Status, string, string?) Accident(Status status, string key, params object[] facts) =>
            (status, words[$"judge.{key}.message", [call, .. facts]], words[$"judge.{key}.actual"]);
    }

    /// <summary>How much a call printed before its time ran out depends on the machine, unless it printed all that is kept.</summary>
    private static string? Printed(Answer answer) =>
        answer.Printed is not { } printed ? null
        : PlainText.Visible((answer.Kind == AnswerKind.Timeout && !printed.EndsWith('…') ? printed.Split('\n')[0] : printed).Replace("\r\n", "\n", StringComparison.Ordinal).TrimEnd('\n'));

    private static Location LocationOf(Barrier barrier) => new(PlainText.OneLine(barrier.Place.File), barrier.Place.Line);

    private static Status StatusOf(Barrier barrier) => barrier.Kind switch
    {
        BarrierKind.Forbidden => Status.Forbidden,
        BarrierKind.Ambiguous => Status.Ambiguous,
        _ => Status.CompileError,
    };

    private static string KeyOf(Barrier barrier) => StatusOf(barrier).Id();

    private string TextOf(Barrier barrier) => barrier.Kind == BarrierKind.TooComplex ? words["judge.too-complex"] : PlainText.OneLine(barrier.Text);
}
