using System.Collections;
using System.Diagnostics;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Lab5.Worker;

/// <summary>A submission with edits behind switches. It answers trials, which docs/suspects.md describes.</summary>
internal sealed class EditedModule
{
    /// <summary>Asking the judge for a lent answer takes about as long as this many steps.</summary>
    public const int StepsOfBorrowing = 50;

    private const long StepsOfStaticFields = 5_000_000;
    private const BindingFlags Statics = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;

    /// <summary>The number of each switch's first edit, and then the number of all edits.</summary>
    private readonly int[] firsts;

    /// <summary>For each switch, 0 or the variant that is on, from 1.</summary>
    private readonly int[] chosen;

    private readonly bool[] reached;
    private readonly List<IDictionary> caches = [];
    private string? editsOn;

    public EditedModule(Module module)
    {
        Type switches = module.GetType("Lab5Switches")!;
        firsts = (int[])switches.GetField("Firsts")!.GetValue(null)!;
        chosen = (int[])switches.GetField("Chosen")!.GetValue(null)!;
        reached = (bool[])switches.GetField("Reached")!.GetValue(null)!;

        Trace.Listeners.Clear();
        Trace.Listeners.Add(new AssertionsThrow());
        foreach (Type type in module.GetTypes().Where(type => !type.ContainsGenericParameters))
        {
            Initialise(type);
        }
    }

    /// <param name="answer">Gives the reply to a question.</param>
    public string Try(string trial, StudentClass student, Func<string, string> answer)
    {
        string[] fields = trial.Split(';', 4);
        (string edits, string records, string question) = (fields[0], fields[2], fields[3]);
        long steps = long.Parse(fields[1], CultureInfo.InvariantCulture);

        // What a cache holds would hide places from the coverage and values from the trace.
        if (edits != editsOn || records != "-")
        {
            SwitchOn(edits);
            student.Renew();
        }

        TraceLog? log = records == "t" ? new TraceLog() : null;
        MeteredCalls.Reseed();
        Meter.Begin(steps, log);
        string reply = answer(question);
        reply = Meter.Stopped is { } reason ? $"{reason}\t" : reply;

        string coverage = records == "c" ? Coverage() : "";
        string trace = log is null ? "" : Values.Encode(log.ToString());
        return FormattableString.Invariant($"{reply}\ttrial={steps - Meter.StepsLeft},{coverage},{trace}");
    }

    /// <summary>Fills the static fields with no edit on, and notes the dictionaries that start empty.</summary>
    private void Initialise(Type type)
    {
        try
        {
            Meter.Begin(StepsOfStaticFields, null);
            RuntimeHelpers.RunClassConstructor(type.TypeHandle);
            IEnumerable<object?> values = type.GetFields(Statics).Select(field => field.GetValue(null));
            caches.AddRange(values.OfType<IDictionary>().Where(cache => cache is { Count: 0, IsReadOnly: false }));
        }
        catch (Exception)
        {
            // A call that needs the class meets the same exception.
        }
    }

    private void SwitchOn(string edits)
    {
        editsOn = edits;
        caches.ForEach(cache => cache.Clear());
        Array.Clear(reached);
        Array.Clear(chosen);
        foreach (string word in edits.Split(',', StringSplitOptions.RemoveEmptyEntries))
        {
            int edit = int.Parse(word, CultureInfo.InvariantCulture);
            int found = Array.BinarySearch(firsts, edit);
            int owner = found >= 0 ? found : ~found - 1;
            chosen[owner] = edit - firsts[owner] + 1;
        }
    }

    private string Coverage()
    {
        byte[] bits = new byte[(firsts[^1] / 8) + 1];
        for (int owner = 0; owner < firsts.Length - 1; owner++)
        {
            for (int edit = firsts[owner]; reached[owner] && edit < firsts[owner + 1]; edit++)
            {
                bits[edit / 8] |= (byte)(1 << (edit % 8));
            }
        }

        return Convert.ToBase64String(bits);
    }

    /// <summary>A failed assertion would end the process, and many edits fail one.</summary>
    private sealed class AssertionsThrow : TraceListener
    {
        public override void Fail(string? message, string? detailMessage) =>
            throw new InvalidProgramException("An assertion failed.");

        public override void Write(string? message) { }

        public override void WriteLine(string? message) { }
    }
}
