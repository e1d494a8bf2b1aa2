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
            report.Tasks.Select(task => Suite(task, report.Exam, words)));
        return PlainText.ForLog($"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{suites}\n".ReplaceLineEndings("\n"));
    }

    private static XElement Suite(TaskReport task, string exam, Words words)
    {
        XElement[] facts = [Property("score", task.Score), Property("maxScore", task.MaxScore), Property("exam", exam)];
        return new XElement(
            "testsuite",
            new XAttribute("name", task.Title),
            Counts(task.Checks),
            new XElement("properties", facts),
            task.Checks.Select(check => Case(task, FindingOf(task, check), words)));
    }

    /// <summary>Each case is read by itself, so it has every line that has a share in its failure.</summary>
    private static Finding FindingOf(TaskReport task, CheckReport check) => new(
        [check],
        [.. task.Diagnoses.Where(diagnosis => diagnosis.Check == check.Id)],
        [.. task.Suspects.Where(suspect => suspect.Checks.Contains(check.Id))],
        Leads: true);

    /// <remarks>Work that is not started fails. Were it skipped, an empty submission would be green.</remarks>
    private static XElement Case(TaskReport task, Finding finding, Words words) => new(
        "testcase",
        new XAttribute("classname", task.Id),
        new XAttribute("name", $"{finding.Check.Id}: {finding.Check.Title}"),
        new XAttribute("file", PlainText.OneLine(finding.Location?.File ?? task.File)),
        finding.Location is { } location ? new XAttribute("line", location.Line) : null,
        finding.Check.Status == Status.Passed ? null : Failure(task, finding, words));

    private static XElement Failure(TaskReport task, Finding finding, Words words) => new(
        "failure",
        new XAttribute("type", finding.Check.Status.Id()),
        new XAttribute("message", LongNumbers.Shorten(PlainText.OneLine(finding.Check.Message), words)),
        CheckText.Whole(task, finding, words));

    private static XAttribute[] Counts(IReadOnlyList<CheckReport> checks)
    {
        int failures = checks.Count(check => check.Status != Status.Passed);
        return [new("tests", checks.Count), new("failures", failures), new("errors", 0)];
    }

    private static XElement Property(string name, object value) =>
        new("property", new XAttribute("name", name), new XAttribute("value", value));
}
