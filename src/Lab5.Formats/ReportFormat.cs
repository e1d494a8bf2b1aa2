using Lab5.Formats.Platforms;
using Lab5.Grading;
using Lab5.Grading.Reports;

namespace Lab5.Formats;

/// <summary>The formats of <c>lab5 grade</c>. A writer's libraries are loaded only when it runs.</summary>
public static class ReportFormat
{
    public const string Text = "text";
    public const string Classroom50 = "classroom50";

    private static readonly OrderedDictionary<string, Func<Report, bool, string>> Writers = new()
    {
        [Text] = TextReport.Write,
        ["json"] = (report, _) => JsonReport.Write(report),
        ["html"] = (report, _) => StudentPage.Write(report),
        ["junit"] = (report, _) => JUnitReport.Write(report),
        ["markdown"] = (report, _) => MarkdownReport.Write(report),
        ["gradescope"] = (report, _) => GradescopeResults.Write(report),
        [Classroom50] = (report, _) =>
            Classroom50Result.Write(report, Environment.GetEnvironmentVariable, DateTimeOffset.UtcNow),
    };

    public static IReadOnlyList<string> Names => Writers.Keys;

    /// <param name="colour">Whether a terminal will show it. Only the text format has colours.</param>
    /// <exception cref="InputException">There is no such format.</exception>
    public static string Write(string format, Report report, bool colour = false) =>
        Writers.TryGetValue(format, out Func<Report, bool, string>? write)
            ? write(report, colour)
            : throw new InputException($"There is no format '{format}'. The formats are: {string.Join(", ", Names)}.");
}
