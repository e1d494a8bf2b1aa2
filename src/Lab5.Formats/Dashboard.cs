using Lab5.Formats.Pages;
using Lab5.Grading.Language;

namespace Lab5.Formats;

/// <summary>The instructor's page about a whole class.</summary>
public static class Dashboard
{
    private static readonly Template Page = new("dashboard.liquid");

    public static string Write(IReadOnlyList<ClassRow> rows, Words words) => Page.Render(new { Rows = rows }, words);
}
