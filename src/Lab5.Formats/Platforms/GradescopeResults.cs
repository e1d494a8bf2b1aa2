using System.Text.Json.Nodes;
using Lab5.Formats.Findings;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;

namespace Lab5.Formats.Platforms;

/// <summary>Gradescope's <c>results.json</c>, with one test for each check.</summary>
internal static class GradescopeResults
{
    public static string Write(Report report)
    {
        Words words = Words.In(report.Language);
        return PlatformJson.Write(new JsonObject
        {
            ["score"] = report.Score,
            ["output"] = CheckText.Paragraphs(
            [
                words["page.total", report.Score, report.MaxScore],
                string.Join('\n', report.Problems.Select(problem => $"{problem.Location}: {problem.Message}")),
                words["page.graded-with", report.Exam, report.Rubric],
            ]),

            // Left alone, Gradescope shows the output above as HTML.
            ["output_format"] = "text",
            ["test_output_format"] = "text",
            ["test_name_format"] = "text",
            ["tests"] = new JsonArray([.. report.Tasks.SelectMany((task, place) => Tests(task, place + 1, words))]),
        });
    }

    /// <remarks>A test names no visibility of its own, so one line at the top of the file can hide them all.</remarks>
    private static IEnumerable<JsonObject> Tests(TaskReport task, int number, Words words)
    {
        IReadOnlyList<Finding> findings = Finding.In(task);
        return task.Checks.Select((check, place) => new JsonObject
        {
            ["name"] = $"{task.Title}: {check.Title}",
            ["number"] = FormattableString.Invariant($"{number}.{place + 1}"),
            ["score"] = check.Score,
            ["max_score"] = check.MaxScore,
            ["status"] = check.Status == Status.Passed ? "passed" : "failed",
            ["output"] = findings.FirstOrDefault(finding => finding.Checks.Contains(check)) switch
            {
                null => "",
                { } finding when finding.Check == check => CheckText.Whole(task, finding, words),
                { } finding => words["page.same-as", finding.Check.Title],
            },
        });
    }
}
