using System.Diagnostics;
using System.Globalization;
using System.Runtime.Loader;

namespace Lab5.Worker;

/// <summary>The worker's side of the line protocol, which docs/architecture.md describes.</summary>
internal sealed class Conversation(Orders orders, TextWriter replies, CapturedConsole console)
{
    private readonly Watchdog watchdog = new();
    private string token = "";
    private byte[] assembly = [];
    private Examinee? examinee;

    public void Run()
    {
        console.Install();
        watchdog.Start(reason => Abandon(reason, ""));
        AppDomain.CurrentDomain.ProcessExit += (_, _) => Abandon("exit", "");
        AppDomain.CurrentDomain.UnhandledException += (_, crash) => Abandon("thread", crash.ExceptionObject.GetType().Name);

        try
        {
            while (true)
            {
                (string[] order, string[] questions) = orders.Take();
                Obey(order, questions);
            }
        }
        catch (Exception error)
        {
            // What the student's code throws is caught closer to it, so this is the worker's own failure.
            Abandon(error is OutOfMemoryException ? "memory" : "fault", error.ToString());
        }
    }

    /// <summary>A plain exit would wait for the student's threads and exit handlers.</summary>
    public static void Die() => Process.GetCurrentProcess().Kill();

    private static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    private void Obey(string[] order, string[] questions)
    {
        switch (order[0])
        {
            case "hello":
                token = order[1];
                Reply("ready", flush: true);
                break;
            case "load":
                assembly = Convert.FromBase64String(order[1]);
                break;
            case "task":
                // A context of its own gives each task fresh static fields.
                Guard.Watch(Array.ConvertAll(order[3..], Number));
                var module = new AssemblyLoadContext(order[1]).LoadFromStream(new MemoryStream(assembly)).ManifestModule;
                examinee = new Examinee(() => module.ResolveType(Number(order[2])), typeof(Verdict).Assembly.GetType(order[1])!, Borrow);
                break;
            case "ask":
                AnswerAll(questions, callMilliseconds: Number(order[2]), checkMilliseconds: Number(order[3]), careful: order[4] == "careful");
                break;
            default:
                throw new InvalidDataException($"Unknown order '{order[0]}'.");
        }
    }

    /// <param name="careful">Sends each answer at once, so that none is lost if the process dies.</param>
    private void AnswerAll(string[] questions, int callMilliseconds, int checkMilliseconds, bool careful)
    {
        examinee!.Renew();
        watchdog.Open(callMilliseconds, checkMilliseconds);
        foreach (string question in questions)
        {
            (string reply, bool goOn) = Answer(question);
            lock (watchdog.Gate)
            {
                watchdog.CallEnded();
                Reply(reply + console.TakePrinted(), careful);
            }

            if (!goOn)
            {
                break;
            }
        }

        watchdog.Close();
        Reply("done", flush: true);
    }

    private (string Reply, bool GoOn) Answer(string question)
    {
        (string Reply, bool GoOn) result;
        try
        {
            result = ("value\t" + examinee!.Call(question), true);
        }
        catch (Exception thrown)
        {
            result = Thrown.Describe(thrown, examinee!);
        }

        // These count even if the student's code caught the exception that they raised.
        return Guard.TakeReached() is { } barrier ? ($"barrier\t{barrier}", false)
            : console.TakeWantedInput() ? ("input\t", false)
            : (result.Reply + examinee!.Notes(), result.GoOn);
    }

    private string Borrow(string arguments)
    {
        Reply("borrow\t" + arguments, flush: true);
        watchdog.Excused = true;
        string symbol = orders.Take().Order[0];
        watchdog.Excused = false;
        return symbol;
    }

    private void Reply(string line, bool flush)
    {
        lock (watchdog.Gate)
        {
            replies.Write(token);
            replies.Write(line);
            replies.Write('\n');
            if (flush)
            {
                replies.Flush();
            }
        }
    }

    private void Abandon(string reason, string detail)
    {
        lock (watchdog.Gate)
        {
            try
            {
                string reply = Guard.TakeReached() is { } barrier ? $"barrier\t{barrier}"
                    : console.TakeWantedInput() ? "input\t"
                    : $"{reason}\t\tdetail={Values.Encode(detail)}";
                Reply(reply + console.TakePrinted(), flush: false);
                Reply("gone", flush: true);
            }
            finally
            {
                Die();
            }
        }
    }
}
