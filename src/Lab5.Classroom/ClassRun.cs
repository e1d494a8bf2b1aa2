using Lab5.Classroom.Downloads;
using Lab5.Classroom.Finals;
using Lab5.Classroom.Outputs;
using Lab5.Classroom.Results;
using Lab5.Classroom.Students;
using Lab5.Classroom.Text;
using Lab5.Classroom.Worksheets;
using Lab5.Grading;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Running;
using Lab5.Grading.Submissions;

namespace Lab5.Classroom;

/// <summary>Grades a class into a folder, leaving alone what is already current there.</summary>
/// <param name="Grade">Is called on several threads at once, and not at all when nothing has changed.</param>
public sealed record ClassRun(GradingTerms Terms, Func<Submission, CancellationToken, Report> Grade)
{
    /// <summary>After this many faults and no score, the machine is broken, and not one submission's grading.</summary>
    private const int MostFaultsWithoutScore = 3;

    public int Jobs { get; init; } = Environment.ProcessorCount;

    public Shard Shard { get; init; } = Shard.Whole;

    public Worksheet? Worksheet { get; init; }

    /// <summary>Is told how many submissions are done, and of how many, by one thread at a time.</summary>
    public Action<int, int>? Progress { get; init; }

    /// <summary>The rubric's, which <see cref="Adjustments"/> are held to before anyone is graded.</summary>
    internal int? MaxScore { get; init; }

    internal AdjustmentsFile? Adjustments { get; init; }

    internal CodeLanguages Accept { get; init; } = CodeLanguages.CSharp;

    internal LatePolicy? Late { get; init; }

    internal Deadline? Due { get; init; }

    /// <summary>The files that the students started from, for the export of the source.</summary>
    internal IReadOnlyList<SourceFile> Stubs { get; init; } = [];

    private Words Words => Words.In(Terms.Language);

    /// <exception cref="InputException">The class cannot be read, or the folder cannot be used.</exception>
    /// <exception cref="GraderFaultException">Nothing can be graded or written on this machine.</exception>
    public Summary Run(string path, string output, CancellationToken cancellation)
    {
        if (Jobs < 1)
        {
            throw new InputException("--jobs must be at least 1.");
        }

        using var download = Download.Open(path, output, Accept);
        Student[] wholeClass = [.. download.Work.Select(work => work.Student)];
        SentWork[] mine = [.. Shard.Of(download.Work)];
        var given = new InstructorFiles(Worksheet, Adjustments) { Stubs = Stubs };
        using var results = new ClassOutput(output, PlanFor(wholeClass), wholeClass, given, MaxScore ?? 0);
        Outcome[] outcomes = GradeAll(mine, results, cancellation);
        return results.Finish(outcomes,
        [
            Counts(outcomes),
            .. Listing.Of(Words["classroom.passed-over"], download.PassedOver),
            .. Listing.Of(Words["classroom.last-attempt"], download.WithEarlierAttempts),
        ]);
    }

    private Manifest PlanFor(Student[] wholeClass) => new(
        Manifest.CurrentVersion,
        Terms,
        Manifest.HashOf(wholeClass),
        Shard,
        Finished: false,
        [.. Shard.Of(wholeClass).Select(student => new Entry(student))],
        MaxScore,
        Late,
        Due?.ToString(),
        Adjusted: Adjustments is not null);

    private string Counts(Outcome[] outcomes)
    {
        int reused = outcomes.Count(outcome => outcome.Reused);
        int unscored = outcomes.Count(outcome => outcome.Report is null);
        int graded = outcomes.Length - reused - unscored;
        string counts = Words["classroom.graded", outcomes.Length, graded, reused, unscored];
        return Shard == Shard.Whole ? counts : $"{Words["classroom.shard", Shard]} {counts}";
    }

    private Outcome[] GradeAll(SentWork[] all, ClassOutput results, CancellationToken cancellation)
    {
        var counting = new Lock();
        int done = 0, scored = 0, faults = 0;
        Progress?.Invoke(done, all.Length);
        return Crew.Map(all, work => Counted(OutcomeOf(work, results, cancellation)), Jobs);

        Outcome Counted(Outcome outcome)
        {
            lock (counting)
            {
                done++;
                scored += outcome.Report is null ? 0 : 1;
                faults += outcome.Entry.GraderFailed ? 1 : 0;
                Progress?.Invoke(done, all.Length);
                if (outcome.Entry.GraderFailed && faults >= MostFaultsWithoutScore && scored == 0)
                {
                    throw new GraderFaultException(
                        $"It stopped after {faults} faults in a row. {outcome.Student}: {outcome.Entry.WhyUnscored}");
                }

                return outcome;
            }
        }
    }

    /// <summary>A fault of the grader or its machine gives no score, and leaves nothing to be reused.</summary>
    private Outcome OutcomeOf(SentWork work, ClassOutput results, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            return ReadAndGrade(work, results, cancellation);
        }
        catch (WorkRefusedException refused)
        {
            return results.LeaveUnscored(new Entry(work.Student, WhyUnscored: refused.Message));
        }
        catch (Exception fault) when (fault is not (InputException or OperationCanceledException))
        {
            cancellation.ThrowIfCancellationRequested();
            string cause = fault is GraderFaultException ? fault.Message : $"{fault.GetType().Name}: {fault.Message}";
            string note = Words["classroom.note.fault", cause];
            return results.LeaveUnscored(new Entry(work.Student, WhyUnscored: note, GraderFailed: true));
        }
    }

    private Outcome ReadAndGrade(SentWork work, ClassOutput results, CancellationToken cancellation)
    {
        Submission submission;
        try
        {
            submission = work.Read();
        }
        catch (InputException unreadable)
        {
            return results.LeaveUnscored(new Entry(work.Student, WhyUnscored: unreadable.Message));
        }

        IEnumerable<string> source = submission.Files.SelectMany(file => new[] { file.Path, file.Text });
        var entry = new Entry(work.Student, Fingerprint.Of([Terms.ToString(), submission.Name, .. source]));
        if (results.Folder.Of(work.Student).Current(entry.Inputs!) is { } saved)
        {
            return results.Reuse(entry, saved, isHere: true);
        }

        Report report = Grade(submission, cancellation);

        // Ctrl+C reaches the worker too, and its death must not be saved as the student's crash.
        cancellation.ThrowIfCancellationRequested();
        return results.Add(entry, report);
    }
}
