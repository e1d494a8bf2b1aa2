using System.Globalization;
using System.Text.Json.Nodes;
using Lab5.Grading.Reports;

namespace Lab5.Formats.Platforms;

/// <summary>Classroom 50's <c>result.json</c>. Its runner's environment says whose work it is.</summary>
public static class Classroom50Result
{
    /// <summary>Stands for what no runner gave. Classroom 50 refuses a result with a wrong name in it.</summary>
    private const string Unknown = "unknown";

    private static readonly string[] Needed =
        ["CLASSROOM", "ASSIGNMENT", "SUBMISSION_TAG", "COMMIT_URL", "RELEASE_URL"];

    /// <summary>What to tell a user who asks for this format outside the runner; null inside it.</summary>
    public static string? Warning(Func<string, string?> environment) =>
        Needed.Where(name => string.IsNullOrWhiteSpace(environment(name))).ToArray() is { Length: > 0 } missing
            ? $"this result is only a preview, because Classroom 50's runner has not set {string.Join(", ", missing)}."
            : null;

    /// <param name="now">The format demands a time. The runner replaces it with that of the commit.</param>
    internal static string Write(Report report, Func<string, string?> environment, DateTimeOffset now)
    {
        return PlatformJson.Write(new JsonObject
        {
            ["schema"] = "classroom50/result/v1",
            ["classroom"] = First("CLASSROOM") ?? Unknown,
            ["assignment"] = First("ASSIGNMENT") ?? Unknown,
            ["assignment_type"] = First("ASSIGNMENT_TYPE") ?? "individual",
            ["owner"] = First("OWNER", "USERNAME") ?? Unknown,
            ["submission"] = First("SUBMISSION_TAG") ?? $"submit/{Unknown}",
            ["commit"] = First("COMMIT_URL") ?? Unknown,
            ["release"] = First("RELEASE_URL") ?? Unknown,
            ["review"] = First("REVIEW_URL", "COMMIT_URL") ?? Unknown,
            ["datetime"] = now.UtcDateTime.ToString("s", CultureInfo.InvariantCulture) + "Z",
            ["score"] = report.Score,
            ["max-score"] = report.MaxScore,
            ["tests"] = new JsonArray(
            [
                .. from task in report.Tasks
                   from check in task.Checks
                   select new JsonObject
                   {
                       ["test-name"] = $"{task.Title}: {check.Title}",
                       ["passed"] = check.Status == Status.Passed,
                       ["score"] = check.Score,
                       ["max-score"] = check.MaxScore,
                   },
            ]),
        });

        string? First(params string[] names) =>
            names.Select(environment).FirstOrDefault(value => !string.IsNullOrWhiteSpace(value));
    }
}
