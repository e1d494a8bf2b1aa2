using Lab5.Grading.Reports;

namespace Lab5.Formats.Overview;

/// <summary>A row of the class with its place in the dashboard's table, since names repeat.</summary>
internal sealed record Student(int Place, ClassRow Row)
{
    public IReadOnlyList<TaskReport> Tasks => Row.Report?.Tasks ?? [];

    public string? Link => LinkTo(Row.Page);

    /// <summary>Whatever the file is called, this stays a relative path: no scheme, query or fragment.</summary>
    public static string? LinkTo(string? page)
    {
        string[]? parts = page?.Split('/', StringSplitOptions.RemoveEmptyEntries);
        return parts is null ? null : string.Join('/', parts.Select(Uri.EscapeDataString));
    }
}
