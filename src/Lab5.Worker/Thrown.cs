using System.Diagnostics;

namespace Lab5.Worker;

/// <summary>Turns an exception from the student's code into a reply.</summary>
internal static class Thrown
{
    private const int MessageLength = 300;

    /// <returns>The reply, and whether the batch goes on: only a refusal is an answer like any other.</returns>
    public static (string Reply, bool GoOn) Describe(Exception thrown, Examinee examinee)
    {
        bool answering = examinee.Constructed && thrown is not TypeInitializationException;
        while (thrown is TypeInitializationException { InnerException: { } inner })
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
            InvalidOperationException when Array.Exists(frames, frame => frame.GetMethod()?.Name == nameof(Console.ReadKey)) => "input",
            _ => "exception",
        };
        StackFrame? own = Array.Find(frames, frame => frame.GetMethod()?.Module == examinee.Module);
        string place = own is null ? "" : $"\tat={own.GetMethod()!.MetadataToken},{own.GetILOffset()}";
        return ($"{kind}\t\tdetail={Values.Encode($"{Cut(thrown.GetType().Name)}: {MessageOf(thrown)}")}{place}", kind == "refusal");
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
