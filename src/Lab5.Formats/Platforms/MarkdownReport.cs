using Lab5.Formats.Findings;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;
using static Lab5.Formats.Platforms.MarkdownText;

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

    private static string Join(IEnumerable<string> blocks) => PlainText.ForLog(string.Join("\n\n", blocks.Where(block => block.Length > 0)) + "\n");

    private static string[] Scores(Report report, Words words) =>
    [
        $"## {Inline(report.Submission)}: {Points(report.Score, report.MaxScore)}",
        string.Join('\n',
        [
            $"| {words["page.task"]} | {words["page.result"]} | {words["page.points"]} |",
            "|---|---|--:|",
            .. report.Tasks.Select(task =>
                $"| {Inline(task.Title)} | {StatusMark.Of(task.Status)} {words[$"status.{task.Status.Id()}"]} | {Points(task.Score, task.MaxScore)} |"),
        ]),
    ];

    private static IEnumerable<string> Section(TaskReport task, Words words)
    {
        ILookup<bool, Finding> leads = Finding.In(task).ToLookup(finding => finding.Leads);
        return
        [
            $"### {Inline(task.Title)}: {Points(task.Score, task.MaxScore)}",
            Inline(task.Advice ?? ""),
            .. leads[true].SelectMany(finding => Tell(task, finding, words)),
            .. leads[false].Any() ? Folded(words["page.other-checks", leads[false].Sum(finding => finding.Checks.Count)], leads[false].SelectMany(finding => Tell(task, finding, words))) : [],
        ];
    }

    private static IEnumerable<string> Tell(TaskReport task, Finding finding, Words words)
    {
        string evidence = CheckText.Evidence(finding.Check, words);
        string whole = CheckText.Paragraphs([finding.Check.Message, evidence]);
        return
        [
            .. finding.Diagnoses.Select(diagnosis => $"> {Inline(diagnosis.Message)}"),
            string.Join('\n', finding.Checks.Select(check => $"- {StatusMark.Of(check.Status)} {Inline(check.Title)} ({Points(check.Score, check.MaxScore)})")),
            $"{Inline(LongNumbers.Shorten(finding.Check.Message, words))} ({Inline(finding.Check.Location?.ToString() ?? task.File)})",
            evidence.Length > 0 ? Block(LongNumbers.Shorten(evidence, words)) : "",
            .. LongNumbers.AnyIn(whole) ? Folded(words["page.whole-numbers"], [Block(whole)]) : [],
        ];
    }

    private static string[] Problems(Report report, Words words) => report.Problems.Count == 0 ? [] :
        [$"### {words["page.problems"]}", Block(string.Join('\n', report.Problems.Select(problem => $"{problem.Location}: {problem.Message}")))];

    private static string[] Folded(string summary, IEnumerable<string> blocks) => [$"<details><summary>{summary}</summary>", .. blocks, "</details>"];

    private static string Points(int score, int maxScore) => FormattableString.Invariant($"{score}/{maxScore}");
}
