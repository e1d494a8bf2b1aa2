using System.CommandLine;
using System.Runtime.InteropServices;
using Lab5.Classroom;
using Lab5.Classroom.Results;
using Lab5.Grading;

namespace Lab5.Commands;

internal static class ClassCommand
{
    public static Command Create()
    {
        var path = new Argument<string>("PATH") { Description = "A Moodle or Canvas download, or a folder with each student's work." };
        var jobs = new Option<int?>("--jobs") { Description = "How many to grade at once. Without it, one for each core.", HelpName = "N" };
        var shard = new Option<string>("--shard") { Description = "Grade part I of N, for lab5 merge to join.", HelpName = "I/N" };
        var command = new Command("class", "Grade a whole class.\nExample: lab5 class download.zip --out results")
        {
            path, ClassOptions.Output, ClassOptions.Worksheet, ClassOptions.Column, jobs, shard,
        };
        command.SetAction(given =>
        {
            using var stop = new CancellationTokenSource();
            using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
            using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
            using Grader grader = GradingOptions.Open(given);
            Summary summary;
            using (var bar = new ProgressBar(Console.IsErrorRedirected || Environment.GetEnvironmentVariable("TERM") == "dumb" ? TextWriter.Null : Console.Error))
            {
                var run = new ClassRun(GradingTerms.OfThisTool(grader.Exam.Hash, grader.Rubric.Hash, grader.Words.Language), grader.Grade)
                {
                    Jobs = given.GetValue(jobs) ?? Environment.ProcessorCount,
                    Shard = given.GetValue(shard) is { } part ? Shard.Parse(part) : Shard.Whole,
                    Worksheet = ClassOptions.WorksheetOf(given),
                    Progress = bar.Show,
                };
                summary = run.Run(given.GetRequiredValue(path), ClassOptions.OutputOf(given), stop.Token);
            }

            int code = ClassOptions.Tell(summary);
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
        });
        return command.WithGradingOptions();
    }
}
