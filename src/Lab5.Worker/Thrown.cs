using System.Diagnostics;

namespace Lab5.Worker;

/// <summary>Turns an exception from the student's code into a reply.</summary>
internal static class Thrown
{
    private const int MessageLength = 300;

    /// <returns>The reply, and whether the batch goes on: only a refusal is an answer like any other.</returns>
    public static (string Reply, bool GoOn) Describe(Exception thrown, StudentClass student)
    {
        bool answering = student.Constructed && thrown is not (TypeInitializationException or AggregateException);

        // An AggregateException holds as many copies as there were threads, which differs from run to run.
        while (thrown is TypeInitializationException or AggregateException && thrown.InnerException is { } inner)
        {
            thrown = inner;
        }

        if (thrown is Guard.BarrierException stopped)
        {
            return ($"barrier\t{stopped.Barrier}", false);
        }

        if (thrown is OutOfMemoryException)
        {
            return ("memory\t", false);
        }

        StackFrame[] frames = new StackTrace(thrown, fNeedFileInfo: false).GetFrames();
        string kind = thrown switch
        {
            ArgumentException when answering => "refusal",
            NotImplementedException => "stub",
            InvalidOperationException when Array.Exists(frames, IsReadKey) => "input",
            _ => "exception",
        };
        StackFrame? own = Array.Find(frames, frame => frame.GetMethod()?.Module == student.Module);
        string place = own is null ? "" : $"\tat={own.GetMethod()!.MetadataToken},{own.GetILOffset()}";
        string message = MessageOf(thrown);
        string detail = Values.Encode($"{Cut(thrown.GetType().Name)}: {message}");
        return ($"{kind}\t\tdetail={detail}\terror={ErrorOf(thrown, message)}{place}", kind == "refusal");
    }

    private static bool IsReadKey(StackFrame frame) => frame.GetMethod()?.Name == nameof(Console.ReadKey);

    private static string ErrorOf(Exception thrown, string message)
    {
        // These are BigInteger's own words, which the worker has in English on every system.
        bool notFinite = message.Contains("infinity", StringComparison.Ordinal)
            || message.Contains("not a number", StringComparison.Ordinal);
        return thrown.GetType().Name switch
        {
            nameof(OverflowException) => notFinite ? "not-finite" : "overflow",
            nameof(Exception) or nameof(InvalidOperationException) => "general",
            nameof(NotSupportedException) or nameof(ArithmeticException) => "general",
            _ => "other",
        };
    }

    /// <summary>The message is the student's code too, and may throw.</summary>
    private static string MessageOf(Exception thrown)
    {
        try
        {
            return Cut(thrown.Message);
        }
        catch (Exception)
        {
            return "";
        }
    }

    private static string Cut(string text) => text.Length > MessageLength ? text[..MessageLength] + "…" : text;
}
