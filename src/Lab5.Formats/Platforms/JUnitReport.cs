using System.Xml.Linq;
using Lab5.Formats.Findings;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;

namespace Lab5.Formats.Platforms;

/// <summary>JUnit XML: a suite for each task and a case for each check.</summary>
internal static class JUnitReport
{
    public static string Write(Report report)
    {
        Words words = Words.In(report.Language);
        var suites = new XElement(
            "testsuites",
            new XAttribute("name", PlainText.OneLine(report.Submission)),
            Counts([.. report.Tasks.SelectMany(task => task.Checks)]),
            report.Tasks.Select(task => new XElement(
                "testsuite",
                new XAttribute("name", task.Title),
                Counts(task.Checks),
                new XElement("properties", Property("score", task.Score), Property("maxScore", task.MaxScore), Property("exam", report.Exam)),
                task.Checks.Select(check => Case(task, check, words)))));
        return PlainText.ForLog($"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{suites}\n".ReplaceLineEndings("\n"));
    }

    /// <remarks>Work that is not started fails. Were it skipped, an empty submission would be green.</remarks>
    private static XElement Case(TaskReport task, CheckReport check, Words words) => new(
        "testcase",
        new XAttribute("classname", task.Id),
        new XAttribute("name", $"{check.Id}: {check.Title}"),
        new XAttribute("file", PlainText.OneLine(check.Location?.File ?? task.File)),
        check.Location is { } location ? new XAttribute("line", location.Line) : null,
        check.Status == Status.Passed ? null : new XElement(
            "failure",
            new XAttribute("type", check.Status.Id()),
            new XAttribute("message", LongNumbers.Shorten(PlainText.OneLine(check.Message), words)),
            CheckText.Whole(task, check, task.Diagnoses.Where(diagnosis => diagnosis.Check == check.Id), words)));

    private static XAttribute[] Counts(IReadOnlyList<CheckReport> checks) =>
        [new("tests", checks.Count), new("failures", checks.Count(check => check.Status != Status.Passed)), new("errors", 0)];

    private static XElement Property(string name, object value) => new("property", new XAttribute("name", name), new XAttribute("value", value));
}
