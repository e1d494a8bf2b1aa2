using Lab5.Grading.Language;
using static Lab5.Grading.Reports.Screen;

namespace Lab5.Grading.Reports;

/// <summary>Writes what is known of a failure to a terminal: its lines, its names and its counterexample.</summary>
internal sealed class FindingText(Screen screen, Report report, TaskReport task, int indent)
{
    private const int PrintedLines = 8;
    private const int LongestSourceLine = 200;

    /// <summary>A wider trace stands below the working, and not beside it.</summary>
    private const int WidestTrace = 34;

    private Words Words => screen.Words;

    public void Causes(IEnumerable<Suspect> suspects, IEnumerable<Diagnosis> diagnoses)
    {
        foreach (Suspect suspect in suspects)
        {
            screen.Line($"{suspect.Location}: {suspect.Message}", indent, Style.Yellow);
            if (SourceOf(suspect) is { } code)
            {
                screen.Line(code, indent + 2, Style.Bold, bar: "| ");
            }
        }

        foreach (Diagnosis diagnosis in diagnoses)
        {
            screen.Line(Words["text.mistake", diagnosis.Id], indent, Style.Yellow).Line(diagnosis.Message, indent);
        }
    }

    public void Failure(CheckReport check)
    {
        screen.Line(check.Message, indent);
        if (check is { Status: Status.Failed or Status.Crashed, Location: { } location })
        {
            screen.Line(Words["text.thrown-at", location], indent);
        }

        if (check.Counterexample is { } example)
        {
            screen.Line(Words["text.expected", example.Expected, example.Actual], indent, hanging: 2);
            WorkingAndTrace(example.Working, TraceText.Lines(example.Trace, task.File));
            Printed(example.Printed);
        }
    }

    private string? SourceOf(Suspect suspect)
    {
        string? text = report.Files.FirstOrDefault(file => PlainText.OneLine(file.Path) == suspect.File)?.Text;
        string? line = text?.Split('\n').ElementAtOrDefault(suspect.Line - 1)?.Trim();
        return line?.Length > LongestSourceLine ? line[..LongestSourceLine] + "…" : line;
    }

    private void WorkingAndTrace(IReadOnlyList<string> working, string[] trace)
    {
        bool fitsBeside = trace.All(line => line.Length <= WidestTrace) && !working.Any(LongNumbers.AnyIn);
        if (trace.Length > 0 && working.Count > 0 && fitsBeside)
        {
            SideBySide([Words["text.working"], .. working], [Words["text.trace"], .. trace]);
            return;
        }

        foreach (string line in working)
        {
            screen.Line(line, indent + 2, Style.Faint, hanging: 2);
        }

        if (trace.Length > 0)
        {
            screen.Line(Words["text.trace"], indent);
            Array.ForEach(trace, line => screen.Line(line, indent + 2, hanging: 6));
        }
    }

    private void SideBySide(string[] left, string[] right)
    {
        const string Between = " │ ";
        int width = Width - indent - 2 - Between.Length - right.Max(line => line.Length);

        // A screen wraps at its right edge, so a large indent leaves the width of the column.
        var column = new Screen(Words, colour: false);
        Array.ForEach(left, line => column.Line(line, Width - width, hanging: 2));
        string[] wrapped = [.. column.ToString().TrimEnd('\n').Split('\n').Select(WithoutIndent)];
        int used = wrapped.Max(line => line.Length);
        for (int row = 0; row < Math.Max(wrapped.Length, right.Length); row++)
        {
            string start = (wrapped.ElementAtOrDefault(row) ?? "").PadRight(used);
            screen.Line(start + Between + right.ElementAtOrDefault(row), indent + 2);
        }

        string WithoutIndent(string line) => line[Math.Min(line.Length, Width - width)..];
    }

    private void Printed(string? printed)
    {
        if (printed?.Split('\n') is { } lines)
        {
            string[] kept = lines.Length > PrintedLines ? [.. lines[..PrintedLines], "…"] : lines;
            screen.Line(Words["text.printed"], indent).Line(string.Join('\n', kept), indent + 2, bar: "| ");
        }
    }
}
