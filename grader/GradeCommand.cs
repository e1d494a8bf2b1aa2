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
    private const string Help = """
        Grade one submission.
        Example: lab5 grade work.zip --format json
        """;

    private static readonly Argument<string> Work = new("PATH")
    {
        Description = "A folder, a source file or an archive.",
        DefaultValueFactory = _ => ".",
    };

    private static readonly Option<string> Format = new Option<string>("--format")
    {
        Description = "How to write the report.",
        DefaultValueFactory = _ => ReportFormat.Text,
    }.AcceptOnlyFromAmong([.. ReportFormat.Names]);

    private static readonly Option<bool> Verbose = new("--verbose")
    {
        Description = "In text, show every failed check with its own example.",
    };

    private static readonly Option<string> Output = new("--out")
    {
        Description = "Write the report to a file.",
        HelpName = "FILE",
    };

    private static readonly Option<int> MinScore = new("--min-score")
    {
        Description = "Exit with 1 below this score.",
        HelpName = "N",
    };

    public static Command Create()
    {
        var command = new Command("grade", Help) { Work, Format, Verbose, Output, MinScore, GradingOptions.Hints };
        command.SetAction(Run);
        return command.WithGradingOptions();
    }

    private static int Run(ParseResult given)
    {
        // The compiler starts while the exam and the work are being read.
        using ExamRoom room = GradingOptions.RoomOf(given);
        room.Prepare(GradingOptions.CodeOf(given) ?? CodeLanguages.CSharp);
        Grader grader = GradingOptions.Open(given, room);
        string path = given.GetRequiredValue(Work);
        Report report = grader.Grade(SubmissionReader.Read(path, grader.Rubric.Accept));

        Write(report, given);
        GitHubActions.Publish(report, path, Environment.GetEnvironmentVariable, Console.Error);
        return report.Score < given.GetValue(MinScore) ? ExitCode.NotGoodEnough : ExitCode.Done;
    }

    private static void Write(Report report, ParseResult given)
    {
        string format = given.GetRequiredValue(Format);
        string? file = given.GetValue(Output);
        bool colour = file is null && Screen.ColourWanted;
        string text = format == ReportFormat.Text && given.GetValue(Verbose)
            ? TextReport.WriteVerbose(report, colour)
            : ReportFormat.Write(format, report, colour);
        if (file is null)
        {
            Console.Out.Write(text);
        }
        else
        {
            WholeFile.Write(file, text);
        }

        bool needsRunner = format == ReportFormat.Classroom50;
        if (needsRunner && Classroom50Result.Warning(Environment.GetEnvironmentVariable) is { } warning)
        {
            Console.Error.WriteLine($"lab5: {warning}");
        }
    }
}
