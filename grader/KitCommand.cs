using System.CommandLine;
using Lab5.Course;
using Lab5.Grading.Reports;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Submissions;
using Lab5.Kit;

namespace Lab5.Commands;

internal static class KitCommand
{
    private const string Help = """
        Write the folder that students get.
        Example: lab5 kit --out lab5-kit --lang ru
        """;

    private static readonly Option<string> Output = new("--out")
    {
        Description = "A new or empty folder.",
        HelpName = "DIR",
        Required = true,
    };

    private static readonly Option<string[]> Standalone = new("--standalone")
    {
        Description = "A build to carry, so that its system needs no .NET. Repeat it for more systems.",
        HelpName = "ARCHIVE",
    };

    public static Command Create()
    {
        var command = new Command("kit", Help)
        {
            Output, GradingOptions.Rubric, GradingOptions.Language, GradingOptions.Code, GradingOptions.Hints,
            Standalone,
        };
        command.SetAction(Run);
        return command;
    }

    private static void Run(ParseResult given)
    {
        Rubric rubric = GradingOptions.RubricOf(given);
        string language = GradingOptions.WordsOf(given, rubric).Language, folder = given.GetRequiredValue(Output);
        Parcel kit = StudentKit.Make(rubric, language, Lab.Syllabus);
        kit.Put((given.GetValue(Standalone) ?? []).SelectMany(StandaloneBuild.FilesOf));
        kit.WriteFolder(folder);

        string facts = $"language: {language}, tasks: {rubric.Tasks.Count}";
        Console.Error.WriteLine(PlainText.ForLog($"Wrote the kit to {folder} ({facts})."));
        if (rubric.Accept == CodeLanguages.Both)
        {
            Console.Error.WriteLine("It is for C#. Write the one for Python with --code python.");
        }
    }
}
