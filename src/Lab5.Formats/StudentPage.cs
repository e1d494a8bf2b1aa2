using Lab5.Formats.Pages;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;

namespace Lab5.Formats;

/// <summary>One report as one HTML file that needs nothing else.</summary>
public static class StudentPage
{
    private static readonly Template Page = new("student.liquid");

    public static string Write(Report report) => Page.Render(report, Words.In(report.Language));
}
