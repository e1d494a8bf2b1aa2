using Lab5.Classroom.Text;
using Lab5.Grading.Reports;

namespace Lab5.Classroom.Similarity;

/// <summary>All that is kept of one submission for comparing it with the others.</summary>
/// <param name="Passages">The distinct hashes, in ascending order.</param>
internal sealed record WorkProfile(ulong[] Passages, IReadOnlyList<WrongAnswers> Wrong)
{
    public ulong Checksum => Passages.Aggregate(0UL, (sum, passage) => sum ^ passage);

    public static WorkProfile Of(Report report)
    {
        IEnumerable<Passage> passages = report.Files.SelectMany(MethodBody.In).SelectMany(Passage.In);
        ulong[] hashes = [.. passages.Select(passage => passage.Hash).Distinct()];
        Array.Sort(hashes);
        return new WorkProfile(hashes, [.. report.Tasks.Select(WrongAnswers.In).OfType<WrongAnswers>()]);
    }
}

/// <summary>A hash of every wrong answer that a report shows for one task.</summary>
internal sealed record WrongAnswers(string Task, string Hash)
{
    /// <summary>Null when there are none, or when they fit a known mistake, which anyone may make alone.</summary>
    public static WrongAnswers? In(TaskReport task)
    {
        string[] calls =
        [
            .. from check in task.Checks
               where check is { Status: Status.Failed, Counterexample: not null }
               select $"{check.Counterexample!.Call} {check.Counterexample.Actual}",
        ];
        if (calls.Length == 0 || task.Diagnoses.Count > 0)
        {
            return null;
        }

        return new WrongAnswers(task.Title, Fingerprint.Of([.. calls, string.Join(' ', task.Picture?.Wrong ?? [])]));
    }
}
