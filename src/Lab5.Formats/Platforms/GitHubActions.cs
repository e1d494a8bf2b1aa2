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
    /// <param name="log">Standard error, where the runner reads commands too. Standard output is the report's.</param>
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

    /// <summary>Only ten errors are shown, so every task's leading findings go before the other lines.</summary>
    private static IEnumerable<string> Annotations(Report report, Func<string, string?> inRepository)
    {
        Words words = Words.In(report.Language);
        IEnumerable<string> errors =
            from task in report.Tasks
            where task.Status == Status.Failed
            from note in NotesOn(task, words)
            orderby !note.Leads
            let file = inRepository(note.Place.File)
            let line = file is null ? null : note.Place.Line.ToString(CultureInfo.InvariantCulture)
            let text = LongNumbers.Shorten(note.Text, words)
            select Command("error", text, ("title", note.Title), ("file", file), ("line", line));
        string total = words["page.total", report.Score, report.MaxScore];
        return [.. errors.Take(MostAnnotations), Command("notice", total, ("title", words["page.lab"]))];
    }

    /// <summary>A note for each leading finding, and one for every other line that failed or is at fault.</summary>
    private static IEnumerable<Note> NotesOn(TaskReport task, Words words)
    {
        var noted = new HashSet<Location>();
        foreach (Finding finding in Finding.In(task))
        {
            string title = $"{task.Title}: {finding.Check.Title}";
            bool isNewLine = finding.Location is not null && noted.Add(finding.Location);
            if (finding.Leads || isNewLine)
            {
                Location place = finding.Location ?? new Location(task.File, 1);
                yield return new Note(place, title, CheckText.Whole(task, finding, words), finding.Leads);
            }

            foreach (Suspect suspect in finding.Suspects.Where(suspect => noted.Add(suspect.Location)))
            {
                yield return new Note(suspect.Location, title, suspect.Message, Leads: false);
            }
        }
    }

    private static string Command(string name, string message, params (string Key, string? Value)[] properties)
    {
        IEnumerable<string> pairs =
            from property in properties
            where property.Value is not null
            select $"{property.Key}={EscapeProperty(PlainText.ForLog(property.Value))}";
        return $"::{name} {string.Join(',', pairs)}::{Escape(Cut(PlainText.ForLog(message)))}";
    }

    private static string Cut(string text)
    {
        if (text.Length <= LongestAnnotation)
        {
            return text;
        }

        bool splitsPair = char.IsHighSurrogate(text[LongestAnnotation - 2]);
        return text[..(LongestAnnotation - (splitsPair ? 2 : 1))] + "…";
    }

    /// <summary>A carriage return has been spelled out by now.</summary>
    private static string Escape(string text) =>
        text.Replace("%", "%25", StringComparison.Ordinal).Replace("\n", "%0A", StringComparison.Ordinal);

    private static string EscapeProperty(string text) =>
        Escape(text).Replace(":", "%3A", StringComparison.Ordinal).Replace(",", "%2C", StringComparison.Ordinal);

    /// <summary>The path from the repository's root. Null inside an archive or outside the repository.</summary>
    private static string? InRepository(string file, string submission, string workspace)
    {
        bool isWholeSubmission = Path.GetFileName(submission) == file && File.Exists(submission);
        string onDisk = isWholeSubmission ? submission : Path.Join(submission, file);
        if (!File.Exists(onDisk))
        {
            return null;
        }

        string relative = Path.GetRelativePath(workspace, onDisk).Replace(Path.DirectorySeparatorChar, '/');
        return relative.StartsWith("../", StringComparison.Ordinal) || Path.IsPathRooted(relative) ? null : relative;
    }

    /// <summary>GitHub drops a summary that is too long. One that cannot be written must not cost the score.</summary>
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

    private sealed record Note(Location Place, string Title, string Text, bool Leads);
}
