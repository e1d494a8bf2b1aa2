using static System.FormattableString;

namespace Lab5.FaultBenchmark;

/// <summary>The benchmark's figures as a Markdown table.</summary>
internal static class Results
{
    private static readonly (string Title, Func<Result, bool> Holds)[] Columns =
    [
        ("A faulty line", result => result.HasFaultyLine),
        ("A faulty line or a true name", result => result.HasFaultyLine || result.HasTrueName),
        ("Only other lines", result => result.HasOnlyOtherLines),
        ("A false name", result => result.HasFalseName),
        ("A trace", result => result.HasTrace),
    ];

    public static string Table(Result[] results)
    {
        string[] rows =
        [
            $"| Programs | Count | {string.Join(" | ", Columns.Select(column => column.Title))} |",
            $"|---|{string.Concat(Enumerable.Repeat("--:|", Columns.Length + 1))}",
            .. results.GroupBy(KindOf).Select(kind => Row(kind.Key, [.. kind])),
            Row("All", results),
        ];
        Result[] several = Array.FindAll(results, result => result.Lines.Length > 1);
        int found = several.Sum(result => result.FaultsFound), all = several.Sum(result => result.Lines.Length);
        double median = results.Select(result => result.Search.TotalSeconds).Order().ElementAt(results.Length / 2);
        return string.Join('\n', rows)
            + Invariant($"\n\nIn programs with several faults, {found} of {all} faults got their line.\n")
            + Invariant($"The median search took {median:F2} s by the clock, with a warm compiler.\n");
    }

    private static string KindOf(Result result)
    {
        // A seeded slip's id ends with its number.
        string origin = char.IsAsciiDigit(result.Program.Id[^1]) ? "Seeded" : "Written";
        return result.Lines.Length == 1 ? $"{origin}, one fault" : $"{origin}, two or three";
    }

    private static string Row(string title, Result[] results)
    {
        IEnumerable<string> cells = Columns.Select(column => results.Count(column.Holds))
            .Select(count => Invariant($"{count} ({100.0 * count / results.Length:F0}%)"));
        return Invariant($"| {title} | {results.Length} | {string.Join(" | ", cells)} |");
    }
}
