using Lab5.Course;
using Lab5.Grading;
using Lab5.Grading.Exams;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Running;
using Lab5.Grading.Submissions;

namespace Lab5.Tests.Support;

/// <summary>Grades in this process, with one warm compiler for all the tests.</summary>
internal static class Graded
{
    public const string FermatAlone = "[tasks.fermat]";

    public static ExamRoom Room { get; } = new();

    public static Submission Reference { get; } = SubmissionReader.Read(Checkout.At("reference/solution"));

    /// <summary>The reference's files for the four core tasks.</summary>
    public static Submission Core { get; } = Reference with
    {
        Files = [.. Reference.Files.Where(IsForCore)],
    };

    /// <summary>Grades without the search for lines, which most tests would only wait for.</summary>
    /// <param name="rubric">TOML, after the version line.</param>
    public static Report Grade(this Submission submission, string rubric = "", Exam exam = null) =>
        new Grader(exam ?? Lab.PublicExam, Parse(rubric) with { Hints = Hints.Mistake }, Words.In("en"), Room)
            .Grade(submission);

    /// <summary>Grades with the rubric's own hints.</summary>
    public static Report Search(this Submission submission, string rubric = "", string language = "en") =>
        new Grader(Lab.PublicExam, Parse(rubric), Words.In(language), Room).Grade(submission);

    public static Rubric Parse(string rubric) =>
        RubricFile.Parse("version = 1\n" + rubric, "rubric.toml", Lab.Syllabus);

    public static Submission With(this Submission submission, string path, string text)
    {
        var files = submission.Without(path).Files.Append(new SourceFile(path, text));
        return submission with { Files = [.. files.OrderBy(file => file.Path, StringComparer.Ordinal)] };
    }

    public static Submission Without(this Submission submission, string path) =>
        submission with { Files = [.. submission.Files.Where(file => file.Path != path)] };

    public static Submission Edited(this Submission submission, string path, string old, string replacement)
    {
        submission.Text(path).ShouldContain(old, Case.Sensitive);
        return submission.With(path, submission.Text(path).Replace(old, replacement, StringComparison.Ordinal));
    }

    public static string Text(this Submission submission, string path) =>
        submission.Files.Single(file => file.Path == path).Text;

    /// <summary>The number of the first line that holds the text.</summary>
    public static int LineOf(this Submission submission, string path, string text) =>
        submission.Text(path).Split('\n').TakeWhile(line => !line.Contains(text, StringComparison.Ordinal)).Count() + 1;

    public static TaskReport Task(this Report report, string id) => report.Tasks.Single(task => task.Id == id);

    public static CheckReport Check(this Report report, string task, string id) =>
        report.Task(task).Checks.Single(check => check.Id == id);

    /// <summary>Each failed check as <c>task/check</c>.</summary>
    public static string[] Failed(this Report report) =>
    [
        .. from task in report.Tasks
           from check in task.Checks
           where check.Status != Status.Passed
           select $"{task.Id}/{check.Id}",
    ];

    public static string[] FailedTasks(this Report report) =>
        [.. report.Tasks.Where(task => task.Status != Status.Passed).Select(task => task.Id)];

    private static bool IsForCore(SourceFile file) =>
        file.Path == "Rounds.cs" || Lab.Syllabus.Core.Any(task => task.FileName == file.Path);
}
