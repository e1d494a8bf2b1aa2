using System.CommandLine;
using Lab5.Course;
using Lab5.Grading;
using Lab5.Grading.Reports;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Tasks;

namespace Lab5.Commands;

internal static class ExplainCommand
{
    private const string Help = """
        Work a task through step by step.
        Example: lab5 explain miller-rabin 221 174
        """;

    private static readonly Argument<string> Task = new("TASK")
    {
        Description = "The id of a task, such as miller-rabin.",
    };

    private static readonly Argument<string[]> Values = new("VALUE")
    {
        Description = "Its arguments, such as 221, -5, 2^61-1, the list 1,2,3 or a text.",
    };

    private static readonly Option<bool> Whole = new("--whole") { Description = "Do not shorten long numbers." };

    public static Command Create()
    {
        var command = new Command("explain", Help)
        {
            Task, Values, Whole, GradingOptions.Rubric, GradingOptions.Language,
        };
        command.SetAction(Run);
        return command;
    }

    private static void Run(ParseResult given)
    {
        Rubric rubric = GradingOptions.RubricOf(given);
        LabTask[] own = [.. rubric.Tasks.Select(counted => counted.Task).Where(task => task.Package is not null)];
        var known = new Syllabus(own, Lab.Syllabus.Tasks);
        string id = given.GetRequiredValue(Task);
        LabTask task = known.Find(id) ?? throw new InputException(known.NoSuchTask(id));

        var screen = new Screen(GradingOptions.WordsOf(given, rubric), Screen.ColourWanted)
        {
            Shortens = !given.GetValue(Whole),
        };
        Console.Out.Write(screen.Draw(task.ExplainTyped(given.GetRequiredValue(Values), screen.Words)));
    }
}
