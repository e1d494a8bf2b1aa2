namespace Lab5.Grading.Running;

/// <summary>
/// A worker ended or stood still, and nothing shows that the student's code caused it. The out-of-memory killer
/// does this, and so does a machine that is suspended. It is tried again, and never becomes a score.
/// </summary>
internal sealed class WorkerLostException(string message) : Exception(message)
{
    private const int Tries = 3;

    /// <summary>Does something again if its worker is lost.</summary>
    /// <exception cref="GraderFaultException">The worker was lost every time.</exception>
    public static T Retrying<T>(Func<T> work)
    {
        for (int tried = 1; ; tried++)
        {
            try
            {
                return work();
            }
            catch (WorkerLostException lost)
            {
                if (tried == Tries)
                {
                    const string Advice = "Check the machine's memory and load, and grade again.";
                    throw new GraderFaultException($"{Tries} times in a row {lost.Message}. {Advice}", lost);
                }
            }
        }
    }
}
