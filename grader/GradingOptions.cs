using System.CommandLine;
using Lab5.Authoring;
using Lab5.Course;
using Lab5.Grading;
using Lab5.Grading.Exams;
using Lab5.Grading.Language;
using Lab5.Grading.Reports;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Running;
using Lab5.Grading.Submissions;
using Lab5.Grading.Tasks;
using Lab5.Kit;

namespace Lab5.Commands;

/// <summary>The options that several commands share.</summary>
internal static class GradingOptions
{
    public static Option<string> Rubric { get; } = new("--rubric")
    {
        Description = "core, full, all or a TOML file.",
        HelpName = "NAME|FILE",
        DefaultValueFactory = _ => "core",
    };

    public static Option<string> Exam { get; } = new("--exam")
    {
        Description = "A private exam. Without it, the public one.",
        HelpName = "FILE",
    };

    public static Option<string> Language { get; } = new("--lang")
    {
        Description = "The language. Without it, the rubric's, then the system's.",
        HelpName = "en|ru",
    };

    public static Option<string> Code { get; } = new("--code")
    {
        Description = "csharp, python, or both with a comma. Without it, the rubric's, then csharp.",
        HelpName = "LANGUAGES",
    };

    public static Option<string> Hints { get; } = new("--hints")
    {
        Description = "How much a report gives away: example, mistake or line.",
        HelpName = "LEVEL",
    };

    public static Option<bool> RequireSandbox { get; } = new("--require-sandbox")
    {
        Description = "Refuse to run code without bubblewrap.",
    };

    public static Option<string> Reference { get; } = new("--reference")
    {
        Description = "The built-in tasks' reference. Without it, the checkout's.",
        HelpName = "DIR",
    };

    public static Command WithGradingOptions(this Command command)
    {
        command.Add(Rubric);
        command.Add(Exam);
        command.Add(Language);
        command.Add(Code);
        command.Add(RequireSandbox);
        return command;
    }

    /// <summary>The kit whose setting names the rubric, where no <c>--rubric</c> does.</summary>
    public static KitFolder? KitBehindRubric(ParseResult given) =>
        given.GetResult(Rubric) is { Implicit: false } ? null : KitFolder.Own();

    public static Rubric RubricOf(ParseResult given)
    {
        Rubric rubric = RubricNamed(KitBehindRubric(given)?.Rubric ?? given.GetRequiredValue(Rubric));
        return rubric with { Accept = CodeOf(given) ?? rubric.Accept, Hints = HintsOf(given) ?? rubric.Hints };
    }

    /// <summary>The programming languages that take the place of the rubric's.</summary>
    public static CodeLanguages? CodeOf(ParseResult given)
    {
        if (given.GetValue(Code) is { } names)
        {
            return CodeLanguageNames.Parse(names.Split(','), problem => new InputException($"--code: {problem}"));
        }

        return KitFolder.Own() is { IsForPython: true } ? CodeLanguages.Python : null;
    }

    public static Rubric RubricNamed(string name) =>
        Grading.Rubrics.Rubric.Named(name, Lab.Syllabus with { OpenFolder = TaskFolder.Open });

    public static Exam ExamOf(ParseResult given) =>
        given.GetValue(Exam) is { } file ? ExamFile.Read(file) : Lab.PublicExam;

    public static Words WordsOf(ParseResult given, Rubric? rubric = null) =>
        WordsIn(given.GetValue(Language) ?? KitFolder.Own()?.Language ?? rubric?.Language);

    public static Words WordsIn(string? language) => language is null ? Words.OfSystem() : Words.In(language);

    public static List<(ReferenceFolder Reference, LabTask[] Tasks)> ReferencesOf(
        ParseResult given, IEnumerable<LabTask> tasks) =>
        ReferenceFolder.For(tasks, given.GetValue(Reference), Lab.Syllabus);

    public static ExamRoom RoomOf(ParseResult given) => new(given.GetValue(RequireSandbox), Notify);

    /// <param name="room">One that is warming up already.</param>
    public static Grader Open(ParseResult given, ExamRoom? room = null)
    {
        Rubric rubric = RubricOf(given);
        StubsCommand.AddNewTasks(given, rubric);
        return new Grader(ExamOf(given), rubric, WordsOf(given, rubric), room ?? RoomOf(given));
    }

    private static Hints? HintsOf(ParseResult given) => given.GetValue(Hints) is { } name
        ? HintLevels.Parse(name, problem => new InputException($"--hints: {problem}"))
        : null;

    private static void Notify(string notice) =>
        Console.Error.Write(new Screen(Words.In(Words.English), colour: false).Line($"lab5: {notice}"));
}
