using Lab5.Grading.Reports;

namespace Lab5.Formats;

/// <summary>One student of a class. Work that could not be read has no report and no score, which is not 0.</summary>
/// <param name="Page">The path of the student's page from the dashboard, with forward slashes, not URL-encoded.</param>
public sealed record ClassRow(string Student, string? Page, Report? Report, string? WhyUnread);
