using Lab5.Grading.Language;
using Lab5.Grading.Reports;
using Lab5.Grading.Running;

namespace Lab5.Grading.Search;

/// <summary>Where a call that ran out of steps was going round, read from the end of its trace.</summary>
/// <param name="IsEndless">True if its variables have stopped changing, so that it is not merely slow.</param>
internal sealed record Hang(Location Place, string Message, bool IsEndless)
{
    private const int RepeatsNeeded = 4;

    /// <returns>Null if the trace does not end in a loop or a recursion.</returns>
    public static Hang? In(IReadOnlyList<TraceEvent> trace, Words words)
    {
        TraceEvent[] end = [.. trace.Reverse().TakeWhile(one => one.Kind != TraceEventKind.Gap).Reverse()];
        return InRecursion(end, words) ?? InLoop(trace, end, words);
    }

    private static Hang? InRecursion(TraceEvent[] end, Words words)
    {
        TraceEvent[] calls = Array.FindAll(end, one => one.Kind == TraceEventKind.Call);
        if (calls.Length < RepeatsNeeded || calls[^1].Depth - calls[0].Depth < RepeatsNeeded)
        {
            return null;
        }

        // The first values at each depth are the arguments.
        string[] arguments =
        [
            .. from one in end.SkipWhile(one => one != calls[0])
               where one.Kind == TraceEventKind.Value && one.Place == calls[0].Place
               group $"{one.Name}={one.Value}" by one.Depth into call
               select string.Join(' ', call),
        ];
        bool repeats = arguments.Distinct().Count() < arguments.Length / 2;
        string message = words[repeats ? "suspects.hang.recursion" : "suspects.hang.deep", calls[0].Name];
        return new Hang(calls[0].Place, message, repeats);
    }

    private static bool IsAround(TraceEvent other, TraceEvent loop) =>
        (other.Depth, other.Place.Line).CompareTo((loop.Depth, loop.Place.Line)) < 0;

    private static Hang? InLoop(IReadOnlyList<TraceEvent> trace, TraceEvent[] end, Words words)
    {
        // Loops inside the one that hangs come to their ends, and pass again and again too.
        TraceEvent? loop = end.Where(one => one.Kind == TraceEventKind.Pass)
            .GroupBy(one => one.Place)
            .Where(passes => passes.Count() >= RepeatsNeeded)
            .Select(passes => passes.First())
            .MinBy(pass => (pass.Depth, pass.Place.Line));
        if (loop is null)
        {
            return null;
        }

        ILookup<string, string> recent = end.Where(IsOwnValue).ToLookup(one => one.Name, one => one.Value);
        string[] tested = [.. loop.Name.Split(',').Intersect(trace.Where(IsOwnValue).Select(one => one.Name))];
        string[] watched = tested.Length > 0 ? tested : [.. recent.Select(values => values.Key)];
        string[] still = [.. watched.Where(name => recent[name].Distinct().Count() <= 1)];
        bool isEndless = still.Length > 0 && still.Length == watched.Length;
        if (!isEndless && trace.Any(one => one.Kind == TraceEventKind.Pass && IsAround(one, loop)))
        {
            // The time may have gone in either loop.
            return null;
        }

        string message = isEndless
            ? words["suspects.hang.still", string.Join(", ", still), still.Length]
            : words["suspects.hang.long"];
        return new Hang(loop.Place, message, isEndless);

        bool IsOwnValue(TraceEvent one) => one.Kind == TraceEventKind.Value && one.Depth == loop.Depth;
    }
}
