using System.Globalization;

namespace Lab5.Grading.Reports;

/// <summary>A trace as plain lines, each behind the number of the student's line.</summary>
internal static class TraceText
{
    /// <param name="file">The file that needs no name.</param>
    public static string[] Lines(IReadOnlyList<TraceLine> trace, string file)
    {
        string[] labels = [.. trace.Select(line => LabelOf(line, file))];
        int width = labels.Select(label => label.Length).DefaultIfEmpty().Max();
        return [.. trace.Zip(labels, (line, label) => $"{label.PadLeft(width)}  {line.Text}")];
    }

    public static string LabelOf(TraceLine line, string file)
    {
        string number = line.Line.ToString(CultureInfo.InvariantCulture);
        return line.Text == TraceLine.Gap ? "" : line.File == file ? number : $"{line.File.Split('/')[^1]}:{number}";
    }
}
