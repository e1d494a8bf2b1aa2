using System.CommandLine;
using Lab5.Authoring;
using Lab5.Course;
using Lab5.Grading;
using Lab5.Grading.Reports;
using Lab5.Kit;

namespace Lab5.Commands;

internal static class NewCommand
{
    private const string Help = """
        Start a task of your own, as a folder that already works.
        Example: lab5 new square-root --out square-root
        """;

    private static readonly Argument<string> Id = new("TASK-ID") { Description = "The new task's id." };

    private static readonly Option<string> Output = new("--out")
    {
        Description = "The task's folder, new or empty.",
        HelpName = "DIR",
        Required = true,
    };

    public static Command Create()
    {
        var command = new Command("new", Help) { Id, Output };
        command.SetAction(given => Run(given.GetRequiredValue(Id), given.GetRequiredValue(Output)));
        return command;
    }

    private static void Run(string id, string folder)
    {
        if (!TaskRules.IsId(id))
        {
            throw new InputException($"'{id}' cannot be a task's id. An id is {TaskRules.IdRule}.");
        }

        if (Lab.Syllabus.Find(id) is not null)
        {
            throw new InputException($"The task '{id}' is built in. Choose another id.");
        }

        NewTask.Make(id).WriteFolder(folder);
        string rubric = Path.Combine(folder, RubricText.FileName);
        Console.Error.WriteLine(PlainText.ForLog($"""
            Wrote the task {id} to {folder}. It adds up digits; make it your own.
            After each change, prove it:
              lab5 audit --rubric {(rubric.Contains(' ') ? $"\"{rubric}\"" : rubric)}
            """));
    }
}
