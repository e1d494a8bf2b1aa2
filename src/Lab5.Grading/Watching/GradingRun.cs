using System.Runtime.ExceptionServices;
using Lab5.Grading.Judging;
using Lab5.Grading.Reports;
using Lab5.Grading.Submissions;

namespace Lab5.Grading.Watching;

/// <summary>One grading in the background. Disposing of it drops it, and waits until its worker is gone.</summary>
internal sealed class GradingRun : IDisposable
{
    private readonly CancellationTokenSource outdated = new();
    private readonly Thread thread;
    private ExceptionDispatchInfo? failure;

    /// <param name="wake">Released if the grader itself fails.</param>
    /// <param name="show">Is given each report, and whether it is the last. The score comes before the lines.</param>
    public GradingRun(
        Grader grader, Submission submission, KnownAnswers known, Action<Report, bool> show, SemaphoreSlim wake)
    {
        CancellationToken cancel = outdated.Token;
        thread = new Thread(() =>
        {
            try
            {
                Marking marking = grader.Mark(submission, scored => Show(scored, isLast: false), known, cancel);
                Show(marking.Report, isLast: true);
            }
            catch (Exception) when (cancel.IsCancellationRequested)
            {
                // Whatever came of a dropped run is of no interest.
            }
            catch (Exception error)
            {
                failure = ExceptionDispatchInfo.Capture(error);
                wake.Release();
            }
        });
        thread.Start();

        void Show(Report report, bool isLast)
        {
            cancel.ThrowIfCancellationRequested();
            show(report, isLast);
        }
    }

    public void ThrowIfFailed() => failure?.Throw();

    public void Dispose()
    {
        if (!outdated.IsCancellationRequested)
        {
            outdated.Cancel();
            thread.Join();
            outdated.Dispose();
        }
    }
}
