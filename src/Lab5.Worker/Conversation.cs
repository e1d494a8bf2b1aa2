using System.Diagnostics;
using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;

namespace Lab5.Worker;

/// <summary>The worker's side of the line protocol, which docs/architecture.md describes.</summary>
internal sealed class Conversation(Orders orders, TextWriter replies, CapturedConsole console)
{
    private readonly Watchdog watchdog = new();
    private readonly Libraries libraries = new();
    private readonly Lock borrowing = new();
    private string token = "";
    private byte[] assembly = [];
    private StudentClass? student;
    private Lazy<EditedModule>? edited;

    public void Run()
    {
        console.Install();
        watchdog.Start(reason => Abandon(reason, ""));
        AppDomain.CurrentDomain.ProcessExit += (_, _) => Abandon("exit", "");
        AppDomain.CurrentDomain.UnhandledException +=
            (_, crash) => Abandon("thread", crash.ExceptionObject.GetType().Name);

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
            case "library":
                libraries.Add(Convert.FromBase64String(order[1]));
                break;
            case "load":
                assembly = Convert.FromBase64String(order[1]);
                break;
            case "task":
                Begin(contract: order[1], lent: order[2], classToken: Number(order[3]), barriers: order[4..]);
                break;
            case "ask":
                watchdog.Open(callMilliseconds: Number(order[2]), checkMilliseconds: Number(order[3]));
                AnswerAll(questions, careful: order[4] == "careful");
                break;
            case "try":
                TryAll(questions, callMilliseconds: Number(order[2]), careful: order[4] == "careful");
                break;
            default:
                throw new InvalidDataException($"Unknown order '{order[0]}'.");
        }
    }

    /// <param name="lent">The interface that is lent to the class, or a dash.</param>
    private void Begin(string contract, string lent, int classToken, string[] barriers)
    {
        console.Install();
        Guard.Watch(Array.ConvertAll(barriers, Number));

        // A context of its own gives each task fresh static fields.
        Module module = new AssemblyLoadContext(contract).LoadFromStream(new MemoryStream(assembly)).ManifestModule;
        Type? lentContract = lent == "-" ? null : libraries.Find(lent);
        student = new(() => module.ResolveType(classToken), libraries.Find(contract), lentContract, Borrow);
        edited = new(() => new EditedModule(module));
    }

    /// <param name="careful">Sends each answer at once, so that none is lost if the process dies.</param>
    private void AnswerAll(string[] questions, bool careful)
    {
        student!.Renew();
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

    /// <summary>Edited methods have large frames, so the trials get a thread with a larger stack.</summary>
    private void TryAll(string[] trials, int callMilliseconds, bool careful)
    {
        const int StackBytes = 48 << 20;
        Thread thread = FixedStack.ThreadFor(Work, StackBytes);
        thread.Start();
        thread.Join();

        void Work()
        {
            // Steps limit the batch as a whole.
            watchdog.Open(callMilliseconds, checkMilliseconds: int.MaxValue);
            foreach (string trial in trials)
            {
                string reply = edited!.Value.Try(trial, student!, question => Answer(question).Reply);
                lock (watchdog.Gate)
                {
                    watchdog.CallEnded();
                    console.TakePrinted();
                    Reply(reply, careful);
                }
            }

            watchdog.Close();
            Reply("done", flush: true);
        }
    }

    private (string Reply, bool GoOn) Answer(string question)
    {
        (string Reply, bool GoOn) result;
        try
        {
            result = ("value\t" + student!.Call(question), true);
        }
        catch (Exception thrown)
        {
            result = Meter.Stopped is { } reason ? ($"{reason}\t", false) : Thrown.Describe(thrown, student!);
        }

        string? accident = TakeHiddenAccident();
        return accident is null ? (result.Reply + student!.Notes(), result.GoOn) : (accident, false);
    }

    /// <summary>The reply for an accident that counts even if the student's code caught its exception.</summary>
    private string? TakeHiddenAccident()
    {
        if (Guard.TakeReached() is { } barrier)
        {
            return $"barrier\t{barrier}";
        }

        return console.TakeWantedInput() ? "input\t" : null;
    }

    private string Borrow(string call)
    {
        Meter.Charge(EditedModule.StepsOfBorrowing);

        // The judge's answers have no labels, so the student's threads ask one at a time.
        lock (borrowing)
        {
            Reply("borrow\t" + call, flush: true);
            watchdog.Excused = true;
            string answer = orders.Take().Order[0];
            watchdog.Excused = false;
            return answer;
        }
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
                string reply = TakeHiddenAccident() ?? $"{reason}\t\tdetail={Values.Encode(detail)}";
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
