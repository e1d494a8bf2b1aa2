using System.CommandLine;
using Lab5.Formats;
using Lab5.Formats.Platforms;
using Lab5.Grading;
using Lab5.Grading.Files;
using Lab5.Grading.Reports;
using Lab5.Grading.Running;
using Lab5.Grading.Submissions;

namespace Lab5.Commands;

internal static class GradeCommand
{
    public static Command Create()
    {
        var path = new Argument<string>("PATH") { Description = "A folder, a source file or an archive.", DefaultValueFactory = _ => "." };
        var format = new Option<string>("--format") { Description = "How to write the report.", DefaultValueFactory = _ => ReportFormat.Text }.AcceptOnlyFromAmong([.. ReportFormat.Names]);
        var output = new Option<string>("--out") { Description = "Write the report to a file.", HelpName = "FILE" };
        var minScore = new Option<int>("--min-score") { Description = "Exit with 1 below this score.", HelpName = "N" };
        var command = new Command("grade", "Grade one submission.\nExample: lab5 grade work.zip --format json") { path, format, output, minScore };
        command.SetAction(given =>
        {
            // The compiler starts while the exam and the work are being read.
            using ExamRoom room = GradingOptions.RoomOf(given);
            room.Prepare(GradingOptions.CodeOf(given) ?? CodeLanguages.CSharp);
            Grader grader = GradingOptions.Open(given, room);
            Report report = grader.Grade(SubmissionReader.Read(given.GetRequiredValue(path), grader.Rubric.Accept));

            string? file = given.GetValue(output);
            string text = ReportFormat.Write(given.GetRequiredValue(format), report, colour: file is null && Screen.ColourWanted);
            if (file is null)
            {
                Console.Out.Write(text);
            }
            else
            {
                WholeFile.Write(file, text);
            }

            if (given.GetValue(format) == ReportFormat.Classroom50 && Classroom50Result.Warning(Environment.GetEnvironmentVariable) is { } warning)
            {
                Console.Error.WriteLine($"lab5: {warning}");
            }

            GitHubActions.Publish(report, given.GetRequiredValue(path), Environment.GetEnvironmentVariable, Console.Error);
            return report.Score < given.GetValue(minScore) ? ExitCode.NotGoodEnough : ExitCode.Done;
        });
        return command.WithGradingOptions();
    }
}
