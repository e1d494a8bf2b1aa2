using System.CommandLine;
using Lab5.Course;
using Lab5.Grading.Exams;
using Lab5.Grading.Reports;
using Lab5.Grading.Rubrics;
using Lab5.Kit;

namespace Lab5.Commands;

internal static class BundleCommand
{
    private const string Help = """
        Write all that a CI platform needs to grade.
        Example: lab5 bundle gradescope --out lab5.zip
        """;

    private static readonly Argument<string> Platform = new Argument<string>("PLATFORM")
    {
        Description = $"{string.Join(", ", Bundle.Platforms)}.",
        HelpName = "PLATFORM",
    }.AcceptOnlyFromAmong([.. Bundle.Platforms]);

    private static readonly Option<string> Output = new("--out")
    {
        Description = "A new zip for Gradescope, a new folder for the others.",
        HelpName = "PATH",
        Required = true,
    };

    public static Command Create()
    {
        var command = new Command("bundle", Help)
        {
            Platform, Output, GradingOptions.Rubric, GradingOptions.Exam,
            GradingOptions.Language, GradingOptions.Code, GradingOptions.Hints,
        };
        command.SetAction(Run);
        return command;
    }

    private static void Run(ParseResult given)
    {
        Rubric rubric = GradingOptions.RubricOf(given);
        Exam exam = GradingOptions.ExamOf(given);
        string language = GradingOptions.WordsOf(given, rubric).Language, path = given.GetRequiredValue(Output);
        Bundle.Write(given.GetRequiredValue(Platform), path, exam, rubric, language, Lab.Syllabus);

        string secrecy = exam.IsPublic
            ? "It grades on the public exam."
            : $"It holds the private exam {exam.Hash}: keep it from students.";
        Console.Error.WriteLine(PlainText.ForLog($"Wrote {path}. {secrecy}"));
    }
}
