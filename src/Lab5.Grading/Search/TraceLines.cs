using Lab5.Grading.Language;
using Lab5.Grading.Reports;
using Lab5.Grading.Running;

namespace Lab5.Grading.Search;

/// <summary>Turns the events of a call into the few lines that a student reads.</summary>
internal static class TraceLines
{
    private const int AtStart = 8, AtEnd = 5;
    private const int MostLines = AtStart + 1 + AtEnd;

    /// <summary>How many passes stay at each end of a loop. The most that fit are taken.</summary>
    private static readonly int[] PassesKept = [MostLines, 4, 3, 2, 1];

    /// <param name="suspects">A call that runs one of these lines is never folded away.</param>
    public static TraceLine[] Of(IReadOnlyList<TraceEvent> events, IReadOnlyCollection<Location> suspects, Words words)
    {
        // Calls that only hand their arguments on have nothing to show, so the outermost loop is never folded.
        int shallowest = events.Where(one => one.Kind is TraceEventKind.Pass || suspects.Contains(one.Place))
            .Select(one => one.Depth).DefaultIfEmpty(1).Min();
        int depth = events.Select(one => one.Depth).DefaultIfEmpty(0).Max();
        List<TraceLine> lines = LinesOf(events, words);
        while (lines.Count > MostLines && --depth >= shallowest && CanFold(events, depth, suspects))
        {
            lines = LinesOf([.. events.Where(one => IsShownAt(depth, one))], words);
        }

        return PassesKept.Select(passes => WithLoopsCut(lines, passes)).FirstOrDefault(cut => cut.Length <= MostLines)
            ?? CutInTheMiddle(WithLoopsCut(lines, PassesKept[^1]));
    }

    /// <summary>Of the times that one line of the source occurs, only the first and last few stay.</summary>
    private static TraceLine[] WithLoopsCut(List<TraceLine> lines, int passes)
    {
        HashSet<int> kept =
        [
            .. lines.Index()
                .GroupBy(line => line.Item with { Text = line.Item.Text.Split(' ', '(')[0] }, line => line.Index)
                .SelectMany(times => times.Take(passes).Concat(times.TakeLast(passes))),
        ];
        kept.RemoveWhere(place => lines[place].Text == TraceLine.Gap);
        return
        [
            .. from line in lines.Index()
               where kept.Contains(line.Index) || kept.Contains(line.Index - 1)
               select kept.Contains(line.Index) ? line.Item : line.Item with { Text = TraceLine.Gap },
        ];
    }

    private static TraceLine[] CutInTheMiddle(TraceLine[] lines)
    {
        IEnumerable<TraceLine> start = lines[..AtStart].Reverse().SkipWhile(IsGap).Reverse();
        return [.. start, lines[AtStart] with { Text = TraceLine.Gap }, .. lines[^AtEnd..].SkipWhile(IsGap)];

        static bool IsGap(TraceLine line) => line.Text == TraceLine.Gap;
    }

    private static bool IsShownAt(int depth, TraceEvent one) =>
        one.Depth <= depth || one.Kind == TraceEventKind.Gap
        || (one.Depth == depth + 1 && one.Kind == TraceEventKind.Return);

    /// <summary>Calls deeper than this are folded if they have all returned, and none has run a suspect line.</summary>
    private static bool CanFold(IReadOnlyList<TraceEvent> events, int depth, IReadOnlyCollection<Location> suspects)
    {
        IEnumerable<TraceEvent> deeper = events.Where(one => one.Depth > depth);
        return events[^1].Depth <= depth && !deeper.Any(one => suspects.Contains(one.Place));
    }

    private static List<TraceLine> LinesOf(IReadOnlyList<TraceEvent> events, Words words)
    {
        var lines = new List<TraceLine>();
        for (int next = 0; next < events.Count;)
        {
            TraceEvent first = events[next];
            TraceEvent[] values = ValuesFrom(events, first.Kind == TraceEventKind.Call ? next + 1 : next, first);
            next += first.Kind == TraceEventKind.Value ? values.Length : 1 + values.Length;
            string assigned = string.Join(", ", values.Select(one => $"{one.Name} = {one.Value}"));
            bool isRepeated = next < events.Count && events[next].Value == first.Value;
            string? text = first.Kind switch
            {
                TraceEventKind.Call when first.Depth > 1 && first.Name.Length > 0 => $"{first.Name}({assigned})",
                TraceEventKind.Call or TraceEventKind.Value when values.Length > 0 => assigned,
                TraceEventKind.Result when !isRepeated => words["suspects.trace.gives", first.Name, first.Value],
                TraceEventKind.Return when first.Depth == 1 => words["suspects.trace.returns", first.Value],
                TraceEventKind.Return when first.Name.Length > 0 =>
                    words["suspects.trace.gives", first.Name, first.Value],
                TraceEventKind.Gap => TraceLine.Gap,
                _ => null,
            };
            if (text is not null)
            {
                lines.Add(new(PlainText.OneLine(first.Place.File), first.Place.Line, PlainText.OneLine(text)));
            }
        }

        return lines;
    }

    /// <summary>The values that one line gives to different variables in a row.</summary>
    private static TraceEvent[] ValuesFrom(IReadOnlyList<TraceEvent> events, int start, TraceEvent first)
    {
        var names = new HashSet<string>();
        bool hasValues = first.Kind is TraceEventKind.Call or TraceEventKind.Value;
        return
        [
            .. events.Skip(start).TakeWhile(one =>
                hasValues && one.Kind == TraceEventKind.Value && one.Place == first.Place && names.Add(one.Name)),
        ];
    }
}
