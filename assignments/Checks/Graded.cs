using Lab5.Course;
using Lab5.Grading;
using Lab5.Grading.Judging;
using Lab5.Grading.Language;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Running;
using Lab5.Grading.Submissions;
using Lab5.Kit;

namespace Lab5.Checks;

/// <summary>Grades the folder Solution once for all the tests, exactly as <c>lab5 grade</c> does.</summary>
internal static class Graded
{
    private static readonly Lazy<Task<Marking>> Once = new(() => Task.Run(Grade));

    public static string Folder { get; } = Setting("Lab5.Folder")!;

    public static Rubric Rubric { get; } = Rubric.Named(RubricName, Lab.Syllabus);

    public static Words Words { get; } =
        (Setting("Lab5.Language") ?? Rubric.Language) is { } language ? Words.In(language) : Words.OfSystem();

    public static Marking Marking => Once.Value.GetAwaiter().GetResult();

    private static string RubricName
    {
        get
        {
            string name = Setting("Lab5.Rubric") ?? "core";
            return File.Exists(Path.Combine(Folder, name)) ? Path.Combine(Folder, name) : name;
        }
    }

    /// <summary>Adds the files of any new task, and lets the grading run while NUnit and Verify still start.</summary>
    public static void Begin()
    {
        new KitFolder(Folder, RubricName, Words.Language).AddNewTasks(Rubric, Words.Language);
        _ = Once.Value;
    }

    public static TaskMarking For(string task) => Marking.Tasks.First(marked => marked.Task.Id == task);

    private static string? Setting(string name) => AppContext.GetData(name) as string;

    private static Marking Grade()
    {
        using var room = new ExamRoom();
        room.Prepare();
        Submission solution = SubmissionReader.Read(Path.Combine(Folder, "Solution"));
        SourceFile[] files = [.. solution.Files.Select(file => file with { Path = "Solution/" + file.Path })];
        return new Grader(Lab.PublicExam, Rubric, Words, room).Mark(solution with { Files = files });
    }
}
