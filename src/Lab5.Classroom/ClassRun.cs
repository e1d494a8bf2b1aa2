using Lab5.Classroom.Downloads;
using Lab5.Classroom.Results;
using Lab5.Classroom.Worksheets;
using Lab5.Grading;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;
using Lab5.Grading.Running;
using Lab5.Grading.Submissions;

namespace Lab5.Classroom;

/// <summary>Grades a class into a folder, leaving alone what is already current there.</summary>
/// <param name="Grade">Is called on several threads at once, and not at all when nothing has changed.</param>
public sealed record ClassRun(GradingTerms Terms, Func<Submission, CancellationToken, Report> Grade)
{
    /// <summary>After this many faults and no score, the machine is broken and not the grading of one submission.</summary>
    private const int HopelessFaults = 3;

    public int Jobs { get; init; } = Environment.ProcessorCount;

    public Shard Shard { get; init; } = Shard.Whole;

    public Worksheet? Worksheet { get; init; }

    /// <summary>Is told how many submissions are done, and of how many, by one thread at a time.</summary>
    public Action<int, int>? Progress { get; init; }

    /// <exception cref="InputException">The class cannot be read, or the folder cannot be used.</exception>
    /// <exception cref="GraderFaultException">Nothing can be graded on this machine.</exception>
    public Summary Run(string path, string output, CancellationToken cancellation)
    {
        if (Jobs < 1)
        {
            throw new InputException("--jobs must be at least 1.");
        }

        Worksheet?.RefuseToReplace(output);
        using var download = Download.Open(path, output);
        SentWork[] mine = [.. Shard.Of(download.Work)];
        var manifest = new Manifest(
            Manifest.CurrentVersion, Terms, Manifest.HashOf(download.Work.Select(work => work.Student)), Shard, Finished: false, [.. mine.Select(work => new Entry(work.Student))]);
        using var folder = ClassFolder.Begin(output, manifest);

        var counting = new Lock();
        int done = 0, scored = 0, faults = 0;
        Progress?.Invoke(done, mine.Length);
        Outcome[] outcomes = Crew.Map(mine, jobs: Jobs, work: work =>
        {
            Outcome outcome = OutcomeOf(work, folder, cancellation);
            lock (counting)
            {
                Progress?.Invoke(++done, mine.Length);
                scored += outcome.Report is null ? 0 : 1;
                faults += outcome.Entry.GraderFailed ? 1 : 0;
                return faults < HopelessFaults || scored > 0 || !outcome.Entry.GraderFailed
                    ? outcome
                    : throw new GraderFaultException($"It stopped after {faults} faults in a row. {outcome.Student}: {outcome.Entry.WhyUnscored}");
            }
        });

        var words = Words.In(Terms.Language);
        int reused = outcomes.Count(outcome => outcome.Reused);
        return Summary.Finish(folder, manifest, outcomes, Worksheet,
        [
            (Shard == Shard.Whole ? "" : words["classroom.shard", Shard] + " ") + words["classroom.graded", mine.Length, scored - reused, reused, mine.Length - scored],
            .. Summary.Listing(words["classroom.passed-over"], download.PassedOver),
        ]);
    }

    private Outcome OutcomeOf(SentWork work, ClassFolder folder, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        Submission submission;
        try
        {
            submission = work.Read();
        }
        catch (InputException unreadable)
        {
            folder.Forget(work.Student);
            return new Outcome(new Entry(work.Student, WhyUnscored: unreadable.Message));
        }

        string inputs = Fingerprint.Of([Terms.ToString(), submission.Name, .. submission.Files.SelectMany(file => new[] { file.Path, file.Text })]);
        var entry = new Entry(work.Student, inputs);
        if (folder.Of(work.Student).Current(inputs) is { } saved)
        {
            return Outcome.Scored(entry, saved, reused: true);
        }

        try
        {
            Report report = Grade(submission, cancellation);

            // Ctrl+C reaches the worker too, and its death must not be saved as the student's crash.
            cancellation.ThrowIfCancellationRequested();
            folder.ToChange(work.Student).Save(inputs, report);
            return Outcome.Scored(entry, report, reused: false);
        }
        catch (WorkRefusedException refused)
        {
            folder.Forget(work.Student);
            return new Outcome(new Entry(work.Student, WhyUnscored: refused.Message));
        }
        catch (Exception fault) when (fault is not (InputException or OperationCanceledException))
        {
            cancellation.ThrowIfCancellationRequested();
            folder.Forget(work.Student);
            string cause = fault is GraderFaultException ? fault.Message : $"{fault.GetType().Name}: {fault.Message}";
            return new Outcome(new Entry(work.Student, WhyUnscored: Words.In(Terms.Language)["classroom.note.fault", cause], GraderFailed: true));
        }
    }
}
