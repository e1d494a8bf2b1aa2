using Lab5.Grading.Reports;
using Lab5.Grading.Submissions;

namespace Lab5.FaultBenchmark;

/// <summary>One change to a right solution.</summary>
/// <param name="Near">Where the text occurs several times, the line of the one that is meant.</param>
/// <param name="TrueNames">The known mistakes that describe it. Any other name counts as false.</param>
internal sealed record Fault(
    string Id, string Style, string Task, string File, int Near, string Old, string New, string[] TrueNames)
{
    public int PositionIn(string text)
    {
        var positions = new List<int>();
        for (int at = Find(0); at >= 0; at = Find(at + 1))
        {
            positions.Add(at);
        }

        return positions.Count > 0
            ? positions.MinBy(at => Math.Abs(LineAt(text, at) - Near))
            : throw new InvalidDataException($"{Id}: {File} of '{Style}' no longer holds the text to replace.");

        int Find(int from) => text.IndexOf(Old, from, StringComparison.Ordinal);
    }

    public static int LineAt(string text, int position) => text.AsSpan(0, position).Count('\n') + 1;
}

/// <summary>A right solution with one to three faults, which all break one task.</summary>
internal sealed record WrongProgram(Fault[] Faults)
{
    public string Id => string.Join('+', Faults.Select(fault => fault.Id));

    /// <returns>The source, and the lines of each fault.</returns>
    public (Submission Submission, Location[][] Lines) Write()
    {
        Submission right = Styles.Read(Faults[0].Style);
        var files = new List<SourceFile>();
        var lines = new List<Location[]>();
        foreach (SourceFile file in right.Files)
        {
            (string text, List<(int Start, Fault Fault)> written) = Edit(file);
            files.Add(file with { Text = text });
            lines.AddRange(written.Select(one => LinesOf(one.Fault, text, one.Start)));
        }

        return (right with { Files = files }, [.. lines]);
    }

    /// <summary>The lines that were changed. For code that was taken out, the lines before and after it.</summary>
    private static Location[] LinesOf(Fault fault, string text, int start)
    {
        string[] lines = text.Split('\n');
        int first = Fault.LineAt(text, start), last = Fault.LineAt(text, start + fault.New.Length);
        if (fault.New.Length == 0 && !HoldsCode(first))
        {
            first = Enumerable.Range(1, first).Last(HoldsCode);
            last = Enumerable.Range(last, lines.Length - last + 1).FirstOrDefault(HoldsCode, last);
        }

        return [.. Enumerable.Range(first, last - first + 1).Select(line => new Location(fault.File, line))];

        bool HoldsCode(int line) => lines[line - 1].Trim() is not ("" or "{" or "}" or ['/', '/', ..]);
    }

    private (string Text, List<(int Start, Fault Fault)> Written) Edit(SourceFile file)
    {
        string text = file.Text;
        var written = new List<(int, Fault)>();
        foreach (Fault fault in Faults.Where(one => one.File == file.Path).OrderBy(one => one.PositionIn(file.Text)))
        {
            int start = fault.PositionIn(file.Text) + text.Length - file.Text.Length;
            text = text[..start] + fault.New + text[(start + fault.Old.Length)..];
            written.Add((start, fault));
        }

        return (text, written);
    }
}
