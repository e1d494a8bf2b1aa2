using System.CommandLine;
using Lab5.Authoring;
using Lab5.Course;
using Lab5.Grading;
using Lab5.Grading.Exams;
using Lab5.Grading.Files;
using Lab5.Grading.Reports;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;

namespace Lab5.Commands;

internal static class ExamCommand
{
    private const string Help = """
        Make a private exam from a seed.
        Example: lab5 exam --seed "a long phrase" --out spring.exam.json
        """;

    private static readonly Option<string> Seed = new("--seed")
    {
        Description = "A phrase that students cannot guess.",
        HelpName = "TEXT",
        Required = true,
    };

    private static readonly Option<string> Output = new("--out")
    {
        Description = "Where to write the exam.",
        HelpName = "FILE",
        Required = true,
    };

    private static readonly Option<string> Rubric = new("--rubric")
    {
        Description = "Only this rubric's tasks. Without it, every built-in task.",
        HelpName = GradingOptions.Rubric.HelpName,
    };

    public static Command Create()
    {
        var command = new Command("exam", Help)
        {
            Seed, Output, Rubric, GradingOptions.Reference, GradingOptions.RequireSandbox,
        };
        command.SetAction(Run);
        return command;
    }

    private static void Run(ParseResult given)
    {
        // A script with an unset variable must not end up with a seed that anybody can guess.
        string seed = given.GetRequiredValue(Seed), file = given.GetRequiredValue(Output);
        if (string.IsNullOrWhiteSpace(seed))
        {
            throw new InputException("The seed is empty. Give a phrase that students cannot guess.");
        }

        IEnumerable<LabTask> tasks = given.GetValue(Rubric) is { } rubric
            ? GradingOptions.RubricNamed(rubric).Tasks.Select(counted => counted.Task)
            : Lab.Syllabus.Tasks;
        using ExamRoom room = GradingOptions.RoomOf(given);
        IEnumerable<ExamTask> made = GradingOptions.ReferencesOf(given, tasks)
            .SelectMany(part => ExamMaker.Make(seed, part.Tasks, part.Reference, room).Tasks);
        Exam exam = ExamFile.Seal(seed, [.. made]);
        WholeFile.Write(file, ExamFile.Write(exam));
        Console.Error.WriteLine(PlainText.ForLog($"Wrote the exam {exam.Hash} to {file}."));
    }
}
