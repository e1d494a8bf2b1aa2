using System.CommandLine;
using Lab5.Course;
using Lab5.Grading.Reports;
using Lab5.Grading.Rubrics;
using Lab5.Kit;

namespace Lab5.Commands;

internal static class KitCommand
{
    public static Command Create()
    {
        var output = new Option<string>("--out") { Description = "A new or empty folder.", HelpName = "DIR", Required = true };
        var command = new Command("kit", "Write the folder that students get.\nExample: lab5 kit --out lab5-kit --lang ru") { output, GradingOptions.Rubric, GradingOptions.Language, GradingOptions.Hints };
        command.SetAction(given =>
        {
            Rubric rubric = GradingOptions.RubricOf(given);
            string language = GradingOptions.WordsOf(given, rubric).Language;
            StudentKit.Make(rubric, language, Lab.Syllabus).WriteFolder(given.GetRequiredValue(output));
            Console.Error.WriteLine(PlainText.ForLog($"Wrote the kit to {given.GetValue(output)} (language: {language}, tasks: {rubric.Tasks.Count})."));
        });
        return command;
    }
}
