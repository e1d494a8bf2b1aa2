using System.CommandLine;
using Lab5.Course;
using Lab5.Grading.Exams;
using Lab5.Grading.Reports;
using Lab5.Grading.Rubrics;
using Lab5.Kit;

namespace Lab5.Commands;

internal static class BundleCommand
{
    public static Command Create()
    {
        var platform = new Argument<string>("PLATFORM") { Description = $"{string.Join(", ", Bundle.Platforms)}.", HelpName = "PLATFORM" }.AcceptOnlyFromAmong([.. Bundle.Platforms]);
        var output = new Option<string>("--out") { Description = "A new zip for Gradescope, a new folder for the others.", HelpName = "PATH", Required = true };
        var command = new Command("bundle", "Write all that a CI platform needs to grade.\nExample: lab5 bundle gradescope --out lab5.zip")
        {
            platform, output, GradingOptions.Rubric, GradingOptions.Exam, GradingOptions.Language, GradingOptions.Hints,
        };
        command.SetAction(given =>
        {
            Rubric rubric = GradingOptions.RubricOf(given);
            Exam exam = GradingOptions.ExamOf(given);
            Bundle.Write(given.GetRequiredValue(platform), given.GetRequiredValue(output), exam, rubric, GradingOptions.WordsOf(given, rubric).Language, Lab.Syllabus);
            Console.Error.WriteLine(PlainText.ForLog($"Wrote {given.GetValue(output)}. {(exam.IsPublic ? "It grades on the public exam." : $"It holds the private exam {exam.Hash}: keep it from students.")}"));
        });
        return command;
    }
}
