using System.Buffers.Text;
using System.Collections;
using System.Globalization;
using System.Text;
using Lab5.Grading.Reports;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Running;

/// <summary>Trials in the worker's line protocol, for any language. docs/suspects.md describes the lines.</summary>
internal static class Trials
{
    /// <summary>Steps end nearly every trial. This much CPU time ends one that is stuck inside a library.</summary>
    private const double SecondsPerCall = 2;

    private const int MostDeaths = 2;

    /// <param name="ask">Sends a batch to the worker that holds the edited program.</param>
    public static List<TrialResult> Run(
        LabTask task, IReadOnlyList<Trial> trials, Func<Batch, IEnumerable<Answer>> ask)
    {
        var results = new List<TrialResult>(trials.Count);
        for (int deaths = 0; results.Count < trials.Count && deaths <= MostDeaths; deaths++)
        {
            results.AddRange(ask(BatchOf(task, [.. trials.Skip(results.Count)])).Select(ResultOf));
        }

        return results;
    }

    private static Batch BatchOf(LabTask task, Trial[] trials)
    {
        var questionLines = new Dictionary<Question, string>();
        var lines = new StringBuilder();
        foreach ((IReadOnlyList<int> edits, Question question, long steps, Recording records) in trials)
        {
            if (!questionLines.TryGetValue(question, out string? line))
            {
                questionLines[question] = line = Batch.LineOf(question, task);
            }

            lines.AppendJoin(',', edits);
            lines.Append(CultureInfo.InvariantCulture, $";{steps};{LetterOf(records)};{line}\n");
        }

        Question[] questions = Array.ConvertAll(trials, trial => trial.Question);
        return new Batch(questions, task, SecondsPerCall)
        {
            Order = "try",
            Lines = Encoding.ASCII.GetBytes(lines.ToString()),
        };
    }

    private static char LetterOf(Recording records) => records switch
    {
        Recording.Coverage => 'c',
        Recording.Trace => 't',
        _ => '-',
    };

    private static TrialResult ResultOf(Answer answer)
    {
        if (answer.WorkerTrial?.Split(',') is not [var count, var coverage, var trace]
            || !long.TryParse(count, NumberStyles.None, CultureInfo.InvariantCulture, out long steps))
        {
            // The worker died in this trial, so its steps are not known.
            return new TrialResult(new Answer(AnswerKind.Died), 0);
        }

        return new TrialResult(answer, steps)
        {
            Coverage = coverage.Length == 0 ? null : new BitArray(Decode(coverage)),
            Trace = trace.Length == 0 ? [] : EventsOf(Encoding.UTF8.GetString(Decode(trace))),
        };
    }

    private static byte[] Decode(string text) => Base64.IsValid(text) ? Convert.FromBase64String(text) : [];

    private static TraceEvent[] EventsOf(string lines) => [.. lines.Split('\n').Select(EventOf).OfType<TraceEvent>()];

    private static TraceEvent? EventOf(string line) =>
        line.Split('\t') is [var depthText, var kindText, var file, var lineText, var name, var value]
        && int.TryParse(depthText, CultureInfo.InvariantCulture, out int depth)
        && Enum.TryParse(kindText, ignoreCase: true, out TraceEventKind kind)
        && int.TryParse(lineText, CultureInfo.InvariantCulture, out int number)
            ? new TraceEvent(kind, depth, new Location(file, number), name, value)
            : null;
}
