using Lab5.Formats.Pages;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;

namespace Lab5.Formats;

/// <summary>One report as one HTML file that needs nothing else, not even scripts.</summary>
public static class StudentPage
{
    private static readonly Template Page = new("student.liquid");

    public static string Write(Report report) => Write(report, null);

    /// <param name="final">The steps from the report's score to the final one, where they differ.</param>
    internal static string Write(Report report, FinalSteps? final)
    {
        var source = new SourceListing(report);
        var problems = report.Problems.Select(one => new { one.Message, Place = source.Find(one.Location) }).ToArray();
        return Page.Render(
            new
            {
                Report = report,
                Total = final?.Final ?? (object)report.Score,
                FinalPart = final?.AsPart(Words.In(report.Language)),
                Tasks = report.Tasks.Select(task => TaskSection.Of(task, source)).ToArray(),
                Problems = problems,
                source.Files,
            },
            Words.In(report.Language));
    }
}
