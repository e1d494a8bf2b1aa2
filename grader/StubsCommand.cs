using System.CommandLine;
using Lab5.Grading.Rubrics;

namespace Lab5.Commands;

/// <summary>Grading in a kit does the same, so nobody has to type this.</summary>
internal static class StubsCommand
{
    public static Command Create()
    {
        const string Help = "Add to a kit the files of the tasks that its rubric has gained.";
        var command = new Command("stubs", Help) { GradingOptions.Rubric, GradingOptions.Language };
        command.Hidden = true;
        command.SetAction(given => AddNewTasks(given, GradingOptions.RubricOf(given)));
        return command;
    }

    /// <summary>Only the kit's own setting adds files. <c>--rubric</c> and <c>--lang</c> are for one run.</summary>
    public static void AddNewTasks(ParseResult given, Rubric rubric)
    {
        if (GradingOptions.KitBehindRubric(given) is { } kit)
        {
            kit.AddNewTasks(rubric, GradingOptions.WordsIn(kit.Language ?? rubric.Language).Language);
        }
    }
}
