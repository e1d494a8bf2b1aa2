using System.CommandLine;
using System.Runtime.InteropServices;
using Lab5.Classroom;
using Lab5.Classroom.Outputs;
using Lab5.Classroom.Results;
using Lab5.Grading;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Running;
using Lab5.Grading.Submissions;
using Lab5.Grading.Tasks;
using Lab5.Python.Handouts;

namespace Lab5.Commands;

internal static class ClassCommand
{
    private const string Help = "Grade a whole class.\nExample: lab5 class download.zip --out results";

    private static readonly Argument<string> Download = new("PATH")
    {
        Description = "A course site's download, or a folder with each student's work.",
    };

    private static readonly Option<int?> Jobs = new("--jobs")
    {
        Description = "How many to grade at once. Without it, one for each core.",
        HelpName = "N",
    };

    private static readonly Option<string> Part = new("--shard")
    {
        Description = "Grade part I of N, for lab5 merge to join.",
        HelpName = "I/N",
    };

    private static bool HasTerminal =>
        !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";

    public static Command Create()
    {
        Command command = new Command("class", Help) { Download }.WithClassOptions();
        command.Add(Jobs);
        command.Add(Part);
        command.Add(GradingOptions.Hints);
        command.SetAction(Run);
        return command.WithGradingOptions();
    }

    private static int Run(ParseResult given)
    {
        using var stop = new CancellationTokenSource();
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        using Grader grader = GradingOptions.Open(given);

        int code = ClassOptions.Tell(Grade(given, grader, stop.Token));
        if (grader.Exam.IsPublic)
        {
            Console.Error.Write($"\n{grader.Words["classroom.public-exam"]}\n");
        }

        return code;

        // A second signal ends the process at once, which loses nothing either.
        void Stop(PosixSignalContext signal)
        {
            signal.Cancel = !stop.IsCancellationRequested;
            stop.Cancel();
        }
    }

    private static Summary Grade(ParseResult given, Grader grader, CancellationToken cancellation)
    {
        using var bar = new ProgressBar(HasTerminal ? Console.Error : TextWriter.Null);
        var terms = GradingTerms.OfThisTool(grader.Exam.Hash, grader.Rubric.Hash, grader.Words.Language);
        InstructorFiles files = ClassOptions.FilesOf(given);
        var run = new ClassRun(terms with { Hints = grader.Rubric.Hints.Name() }, grader.Grade)
        {
            Jobs = given.GetValue(Jobs) ?? Environment.ProcessorCount,
            Shard = given.GetValue(Part) is { } part ? Shard.Parse(part) : Shard.Whole,
            Worksheet = files.Worksheet,
            Adjustments = files.Adjustments,
            MaxScore = grader.Rubric.Tasks.Sum(task => task.Points.Values.Sum()),
            Accept = grader.Rubric.Accept,
            Late = grader.Rubric.Late,
            Due = ClassOptions.DueOf(given),
            Stubs = StubsOf(grader),
            Progress = bar.Show,
        };
        return run.Run(given.GetRequiredValue(Download), ClassOptions.OutputOf(given), cancellation);
    }

    private static SourceFile[] StubsOf(Grader grader)
    {
        LabTask[] tasks = [.. grader.Rubric.Tasks.Select(counted => counted.Task)];
        LabTask[] inPython = grader.Rubric.Accept.HasFlag(CodeLanguages.Python) ? tasks : [];
        return
        [
            .. tasks.Select(task => CSharpStub.Of(task, grader.Words)),
            .. inPython.Select(task => PythonStub.Of(task, grader.Words, tasks)),
        ];
    }
}
