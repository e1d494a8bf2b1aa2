using Lab5.Grading.Reports;

namespace Lab5.Formats.Overview;

/// <summary>A row of the class with its place in the dashboard's table, since names repeat.</summary>
internal sealed record Student(int Place, ClassRow Row)
{
    public IReadOnlyList<TaskReport> Tasks => Row.Report?.Tasks ?? [];

    /// <summary>Whatever the file is called, this stays a relative path: no scheme, query or fragment.</summary>
    public string? Link => Row.Page is null ? null : string.Join('/', Row.Page.Split('/', StringSplitOptions.RemoveEmptyEntries).Select(Uri.EscapeDataString));
}
