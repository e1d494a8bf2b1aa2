using Lab5.Grading.Reports;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Search;

/// <summary>Runs and judges the trials of one task, within a budget of steps.</summary>
/// <param name="budget">Counted in steps and never in seconds, so that a report is the same on every machine.</param>
internal sealed class TrialRunner(IEditedProgram program, LabTask task, long budget)
{
    /// <summary>Sending a trial and judging its answer takes about as long as this many steps.</summary>
    private const int StepsOfAsking = 25;

    /// <summary>The trials that are sent together may take this many steps in all.</summary>
    private const long StepsOfOneBatch = 1_000_000;

    private readonly long budget = budget;
    private long limit = budget;
    private bool workerKeepsDying;

    public IReadOnlyList<Edit> Edits => program.Edits;

    public long Spent { get; private set; }

    public bool IsSpent => Spent >= limit || workerKeepsDying;

    /// <summary>Allows half the budget more, to confirm and name what has been found.</summary>
    public void OpenReserve() => limit = Spent + (budget / 2);

    /// <returns>An outcome for each trial. Those that the budget did not last for are unknown.</returns>
    public Outcome[] Judge(IReadOnlyList<(int[] Edits, SearchQuestion Question)> asked, Recording records)
    {
        List<TrialResult> results = Run([.. asked.Select(one => one.Question.Under(one.Edits, records))]);
        return [.. asked.Select((one, i) => i < results.Count ? Judge(one.Question, results[i]) : Outcome.Unknown)];
    }

    /// <returns>A result for each trial, as far as the budget lasts.</returns>
    public List<TrialResult> Run(List<Trial> trials)
    {
        var results = new List<TrialResult>(trials.Count);
        while (results.Count < trials.Count && !IsSpent)
        {
            List<Trial> batch = NextBatch(trials, results.Count);
            IReadOnlyList<TrialResult> answered = program.Run(task, batch);
            results.AddRange(answered);
            Spent += answered.Sum(result => Math.Clamp(result.Steps, 0, budget) + StepsOfAsking);
            workerKeepsDying = answered.Count < batch.Count;

            // A worker that died has used up seconds, which no count of steps shows.
            Spent += answered.Count(result => result.Answer.Kind == AnswerKind.Died) * (budget / 2);
        }

        return results;
    }

    /// <summary>The first few, but a line with many edits that look alike does not crowd out the others.</summary>
    public List<T> FairlyFirst<T>(IEnumerable<T> ranked, Func<T, int> editOf, int count)
    {
        const int LinesWithRoom = 4;
        T[] all = [.. ranked];
        var onLine = new Dictionary<Location, int>();
        return all.Length <= count ? [.. all] : [.. all.OrderBy(IsBeyondItsShare).Take(count)];

        bool IsBeyondItsShare(T item)
        {
            Location line = Edits[editOf(item)].Place;
            onLine[line] = onLine.GetValueOrDefault(line) + 1;
            return onLine[line] > count / LinesWithRoom;
        }
    }

    private static List<Trial> NextBatch(List<Trial> trials, int first)
    {
        int end = first;
        for (long steps = 0; end < trials.Count && steps < StepsOfOneBatch; end++)
        {
            steps += trials[end].Steps;
        }

        return trials[first..end];
    }

    private Outcome Judge(SearchQuestion question, TrialResult result)
    {
        if (result.Answer.Kind == AnswerKind.Timeout && !question.MustFinish)
        {
            return new Outcome(null, result);
        }

        (Question, string) asked = (question.Graded.Question, question.Graded.Expected);
        return new Outcome(Judging.Judge.Mark(task, question.Check, [asked], [result.Answer])[0].Right, result);
    }
}
