using System.CommandLine;
using Lab5.Grading.Rubrics;

namespace Lab5.Commands;

/// <summary>A kit's build runs this, so nobody has to type it.</summary>
internal static class StubsCommand
{
    public static Command Create()
    {
        var command = new Command("stubs", "Add to a kit the files of the tasks that its rubric has gained.") { GradingOptions.Rubric, GradingOptions.Language };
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
