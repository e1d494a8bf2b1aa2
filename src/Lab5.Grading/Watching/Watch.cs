using Lab5.Grading.Judging;
using Lab5.Grading.Reports;
using Lab5.Grading.Submissions;

namespace Lab5.Grading.Watching;

/// <summary>Grades a folder again whenever its source changes.</summary>
/// <param name="show">Given each screen: a report, or the reason why the work cannot be read just now.</param>
public sealed class Watch(string path, Grader grader, bool colour, Action<string> show)
{
    /// <summary>An editor's save is a burst of events, which this much silence ends.</summary>
    private static readonly TimeSpan Quiet = TimeSpan.FromMilliseconds(10);

    /// <summary>Network drives and containers' shared folders send no events, so the source is also polled.</summary>
    private static readonly TimeSpan Poll = TimeSpan.FromSeconds(1);

    /// <summary>Runs until it is stopped.</summary>
    /// <exception cref="InputException">There is nothing to watch at the start.</exception>
    public void Run(CancellationToken stop)
    {
        Submission? latest = SubmissionReader.Read(path, grader.Rubric.Accept);
        var known = new KnownAnswers();
        var changed = new SemaphoreSlim(0);
        using FileSystemWatcher? watcher = Listen(changed);
        var run = new GradingRun(grader, latest, known, Show, changed);
        try
        {
            while (true)
            {
                WaitForSave(changed, stop);
                run.ThrowIfFailed();
                try
                {
                    Submission now = SubmissionReader.Read(path, grader.Rubric.Accept);
                    if (latest is null || !now.Files.SequenceEqual(latest.Files))
                    {
                        run.Dispose();
                        latest = now;
                        run = new GradingRun(grader, latest, known, Show, changed);
                    }
                }
                catch (InputException unreadable) when (latest is not null)
                {
                    // An editor that saves by renaming leaves a moment with no file. The next event puts this right.
                    run.Dispose();
                    latest = null;
                    Show(new Screen(grader.Words, colour).Line(unreadable.Message).ToString());
                }
                catch (InputException)
                {
                    // It is still unreadable, and the screen says so already.
                }
            }
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
        }
        finally
        {
            run.Dispose();
        }
    }

    /// <summary>Returns when a burst of events is over, or when it is time to poll.</summary>
    private static void WaitForSave(SemaphoreSlim changed, CancellationToken stop)
    {
        TimeSpan wait = Poll;
        while (changed.Wait(wait, stop))
        {
            wait = Quiet;
        }
    }

    private void Show(Report report, bool isLast) =>
        Show(TextReport.WriteNextStep(report, colour), isLast ? "text.watching" : "text.searching");

    private void Show(string screen, string footer = "text.watching") =>
        show($"{screen}\n{new Screen(grader.Words, colour).Line(grader.Words[footer], style: Screen.Style.Faint)}");

    private FileSystemWatcher? Listen(SemaphoreSlim changed)
    {
        string full = Path.GetFullPath(path);
        bool isFolder = Directory.Exists(full);
        string folder = isFolder ? full : Path.GetDirectoryName(full)!;
        var watcher = new FileSystemWatcher(folder) { IncludeSubdirectories = isFolder };
        watcher.Changed += Notice;
        watcher.Created += Notice;
        watcher.Deleted += Notice;
        watcher.Renamed += Notice;
        try
        {
            watcher.EnableRaisingEvents = true;
            return watcher;
        }
        catch (IOException)
        {
            // The system has no watches left to give. Polling still works.
            watcher.Dispose();
            return null;
        }

        void Notice(object sender, FileSystemEventArgs change)
        {
            if (SentFile.IsSource(change.FullPath) || PythonFiles.Has(change.FullPath) || change.FullPath == full)
            {
                changed.Release();
            }
        }
    }
}
