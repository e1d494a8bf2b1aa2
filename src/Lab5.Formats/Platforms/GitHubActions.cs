using System.Globalization;
using System.Text;
using Lab5.Formats.Findings;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;

namespace Lab5.Formats.Platforms;

/// <summary>Annotations and the step summary of a GitHub Actions job.</summary>
public static class GitHubActions
{
    private const int MostAnnotations = 10;
    private const int LongestAnnotation = 4096;
    private const int SummaryBytes = 1024 * 1024;

    /// <summary>Does nothing outside GitHub Actions.</summary>
    /// <param name="path">The folder or file that was graded.</param>
    /// <param name="log">Standard error. The runner reads commands there too, and standard output stays the report's.</param>
    public static void Publish(Report report, string path, Func<string, string?> environment, TextWriter log)
    {
        if (environment("GITHUB_ACTIONS") != "true")
        {
            return;
        }

        string workspace = environment("GITHUB_WORKSPACE") is { Length: > 0 } given ? given : ".";
        foreach (string annotation in Annotations(report, file => InRepository(file, path, workspace)))
        {
            log.WriteLine(annotation);
        }

        if (environment("GITHUB_STEP_SUMMARY") is { Length: > 0 } summary)
        {
            AppendSummary(report, summary, log);
        }
    }

    /// <summary>Only ten errors are shown, so every task's leading finding goes before the other lines that failed.</summary>
    private static IEnumerable<string> Annotations(Report report, Func<string, string?> inRepository)
    {
        Words words = Words.In(report.Language);
        IEnumerable<string> errors =
            from task in report.Tasks
            where task.Status == Status.Failed
            let findings = Finding.In(task)
            from finding in findings
            where finding.Leads || (finding.Check.Location is { } line && finding == findings.First(other => other.Check.Location == line))
            orderby !finding.Leads
            let check = finding.Check
            let file = inRepository(check.Location?.File ?? task.File)
            select Command(
                "error",
                LongNumbers.Shorten(CheckText.Whole(task, check, finding.Diagnoses, words), words),
                ("title", $"{task.Title}: {check.Title}"),
                ("file", file),
                ("line", file is null ? null : (check.Location?.Line ?? 1).ToString(CultureInfo.InvariantCulture)));
        return [.. errors.Take(MostAnnotations), Command("notice", words["page.total", report.Score, report.MaxScore], ("title", words["page.lab"]))];
    }

    private static string Command(string name, string message, params (string Key, string? Value)[] properties)
    {
        string safe = PlainText.ForLog(message);
        string shown = safe.Length <= LongestAnnotation ? safe : safe[..(LongestAnnotation - (char.IsHighSurrogate(safe[LongestAnnotation - 2]) ? 2 : 1))] + "…";
        IEnumerable<string> pairs =
            from property in properties
            where property.Value is not null
            select $"{property.Key}={Escape(PlainText.ForLog(property.Value)).Replace(":", "%3A", StringComparison.Ordinal).Replace(",", "%2C", StringComparison.Ordinal)}";
        return $"::{name} {string.Join(',', pairs)}::{Escape(shown)}";

        // A carriage return has been spelled out by now.
        static string Escape(string text) => text.Replace("%", "%25", StringComparison.Ordinal).Replace("\n", "%0A", StringComparison.Ordinal);
    }

    /// <summary>The path from the repository's root; null for a file inside an archive or outside the repository.</summary>
    private static string? InRepository(string file, string submission, string workspace)
    {
        string onDisk = Path.GetFileName(submission) == file && File.Exists(submission) ? submission : Path.Join(submission, file);
        if (!File.Exists(onDisk))
        {
            return null;
        }

        string relative = Path.GetRelativePath(workspace, onDisk).Replace(Path.DirectorySeparatorChar, '/');
        return relative.StartsWith("../", StringComparison.Ordinal) || Path.IsPathRooted(relative) ? null : relative;
    }

    /// <summary>GitHub drops a whole summary that is too long. A summary that cannot be written must not cost the score.</summary>
    private static void AppendSummary(Report report, string file, TextWriter log)
    {
        try
        {
            long room = SummaryBytes - (File.Exists(file) ? new FileInfo(file).Length : 0);
            string[] choices = [$"\n{MarkdownReport.Write(report)}", $"\n{MarkdownReport.WriteScores(report)}"];
            if (choices.FirstOrDefault(text => Encoding.UTF8.GetByteCount(text) <= room) is { } fitting)
            {
                File.AppendAllText(file, fitting);
            }
            else
            {
                log.WriteLine("lab5: the step summary is full, so this report is not in it.");
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            log.WriteLine(PlainText.ForLog($"lab5: cannot write the step summary: {error.Message}"));
        }
    }
}
