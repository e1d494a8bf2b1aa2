using System.Runtime.ExceptionServices;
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
    public GradingRun(Grader grader, Submission submission, Action<Report> finished, SemaphoreSlim wake)
    {
        CancellationToken cancel = outdated.Token;
        thread = new Thread(() =>
        {
            try
            {
                Report report = grader.Grade(submission, cancel);
                cancel.ThrowIfCancellationRequested();
                finished(report);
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
