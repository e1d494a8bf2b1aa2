using Lab5.Formats.Findings;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;
using static Lab5.Formats.Platforms.MarkdownText;
using static Lab5.Grading.Reports.ScoreText;

namespace Lab5.Formats.Platforms;

/// <summary>The report in GitHub's Markdown, for a comment, a release or a step summary.</summary>
internal static class MarkdownReport
{
    public static string Write(Report report)
    {
        Words words = Words.In(report.Language);
        return Join(
        [
            .. Scores(report, words),
            .. report.Tasks.Where(task => task.Status == Status.Failed).SelectMany(task => Section(task, words)),
            .. Problems(report, words),
            Inline(words["page.graded-with", report.Exam, report.Rubric]),
        ]);
    }

    /// <summary>The total and the table of tasks alone.</summary>
    public static string WriteScores(Report report) => Join(Scores(report, Words.In(report.Language)));

    private static string Join(IEnumerable<string> blocks) =>
        PlainText.ForLog(string.Join("\n\n", blocks.Where(block => block.Length > 0)) + "\n");

    private static string[] Scores(Report report, Words words)
    {
        string[] table =
        [
            $"| {words["page.task"]} | {words["page.result"]} | {words["page.points"]} |",
            "|---|---|--:|",
            .. from task in report.Tasks
               let result = $"{StatusMark.Of(task.Status)} {words[$"status.{task.Status.Id()}"]}"
               select $"| {Inline(task.Title)} | {result} | {Points(task.Score, task.MaxScore)} |",
        ];
        return [$"## {Inline(report.Submission)}: {Points(report.Score, report.MaxScore)}", string.Join('\n', table)];
    }

    private static IEnumerable<string> Section(TaskReport task, Words words)
    {
        IReadOnlyList<Finding> findings = Finding.In(task);
        Finding[] others = [.. findings.Where(finding => !finding.Leads)];
        string summary = words["page.other-checks", others.Sum(finding => finding.Checks.Count)];
        return
        [
            $"### {Inline(task.Title)}: {Points(task.Score, task.MaxScore)}",
            Inline(task.Advice ?? ""),
            .. findings.Where(finding => finding.Leads).SelectMany(finding => Tell(task, finding, words)),
            .. others.Length > 0 ? Folded(summary, others.SelectMany(finding => Tell(task, finding, words))) : [],
        ];
    }

    private static IEnumerable<string> Tell(TaskReport task, Finding finding, Words words)
    {
        string evidence = CheckText.Evidence(task, finding.Check, words);
        string whole = CheckText.Paragraphs([finding.Check.Message, evidence]);
        string place = finding.Check.Location?.ToString() ?? task.File;
        return
        [
            .. finding.Suspects.Select(suspect => $"> **{Inline($"{suspect.Location}")}** {Inline(suspect.Message)}"),
            .. finding.Diagnoses.Select(diagnosis => $"> {Inline(diagnosis.Message)}"),
            string.Join('\n', finding.Checks.Select(Item)),
            $"{Inline(LongNumbers.Shorten(finding.Check.Message, words))} ({Inline(place)})",
            evidence.Length > 0 ? Block(LongNumbers.Shorten(evidence, words)) : "",
            .. LongNumbers.AnyIn(whole) ? Folded(words["page.whole-numbers"], [Block(whole)]) : [],
        ];
    }

    private static string Item(CheckReport check) =>
        $"- {StatusMark.Of(check.Status)} {Inline(check.Title)} ({Points(check.Score, check.MaxScore)})";

    private static string[] Problems(Report report, Words words)
    {
        string lines = string.Join('\n', report.Problems.Select(problem => $"{problem.Location}: {problem.Message}"));
        return report.Problems.Count == 0 ? [] : [$"### {words["page.problems"]}", Block(lines)];
    }

    private static string[] Folded(string summary, IEnumerable<string> blocks) =>
        [$"<details><summary>{summary}</summary>", .. blocks, "</details>"];
}
