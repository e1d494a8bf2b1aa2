using System.CommandLine;
using Lab5.Course;
using Lab5.Grading;
using Lab5.Grading.Reports;
using Lab5.Grading.Tasks;

namespace Lab5.Commands;

internal static class ExplainCommand
{
    public static Command Create()
    {
        var task = new Argument<string>("TASK") { Description = "The id of a task, such as miller-rabin." };
        var numbers = new Argument<string[]>("NUMBER") { Description = "Its arguments, such as 221, -5, 1_000_003 or 2^61-1." };
        var whole = new Option<bool>("--whole") { Description = "Do not shorten long numbers." };
        var command = new Command("explain", "Work a task through step by step.\nExample: lab5 explain miller-rabin 221 174") { task, numbers, whole, GradingOptions.Rubric, GradingOptions.Language };
        command.SetAction(given =>
        {
            string id = given.GetRequiredValue(task);
            LabTask asked = Lab.Syllabus.Find(id) ?? throw new InputException(Lab.Syllabus.NoSuchTask(id));
            var screen = new Screen(GradingOptions.WordsOf(given, GradingOptions.RubricOf(given)), Screen.ColourWanted) { Shortens = !given.GetValue(whole) };
            Console.Out.Write(screen.Draw(asked.ExplainTyped(given.GetRequiredValue(numbers), screen.Words)));
        });
        return command;
    }
}
