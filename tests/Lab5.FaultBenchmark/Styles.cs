using Lab5.Course;
using Lab5.Grading;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Running;
using Lab5.Grading.Submissions;

namespace Lab5.FaultBenchmark;

/// <summary>The right solutions that faults are put into: the reference and its variants.</summary>
internal static class Styles
{
    private static readonly string[] CoreFiles = ["Rounds.cs", .. Lab.Syllabus.Core.Select(task => task.FileName)];

    public static IReadOnlyList<string> Names { get; } =
    [
        "solution", "base-class", "cyrillic", "extensions", "generic-math", "linq", "nested", "one-file", "recursive",
        "shift-and-add", "sieve-and-cache", "further-plain",
    ];

    public static Submission Read(string style)
    {
        if (style != "solution")
        {
            return SubmissionReader.Read($"reference/variants/{style}");
        }

        Submission reference = SubmissionReader.Read("reference/solution");
        return reference with { Files = [.. reference.Files.Where(file => CoreFiles.Contains(file.Path))] };
    }

    public static IEnumerable<string> TasksOf(string style) =>
        (style == "further-plain" ? Lab.Syllabus.Further : Lab.Syllabus.Core).Select(task => task.Id);

    public static Report Grade(Submission submission, string task, Hints hints, ExamRoom room, Action? scored = null)
    {
        Rubric rubric = Rubric.Of([Lab.Syllabus.Find(task)!]) with { Hints = hints };
        var grader = new Grader(Lab.PublicExam, rubric, Words.In(Words.English), room);
        return grader.Mark(submission, _ => scored?.Invoke(), known: null, CancellationToken.None).Report;
    }
}
