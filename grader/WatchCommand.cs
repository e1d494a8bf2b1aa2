using System.CommandLine;
using System.Runtime.InteropServices;
using Lab5.Grading;
using Lab5.Grading.Reports;
using Lab5.Grading.Running;
using Lab5.Grading.Submissions;
using Lab5.Grading.Watching;

namespace Lab5.Commands;

internal static class WatchCommand
{
    public static Command Create()
    {
        var path = new Argument<string>("PATH") { Description = "The folder with your solution.", DefaultValueFactory = _ => "." };
        var command = new Command("watch", "Show the score and the next thing to fix on every save.\nExample: lab5 watch assignments") { path };
        command.SetAction(given =>
        {
            using var stop = new CancellationTokenSource();
            using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
            {
                signal.Cancel = true;
                stop.Cancel();
            });
            using ExamRoom room = GradingOptions.RoomOf(given);
            room.Prepare(GradingOptions.CodeOf(given) ?? CodeLanguages.CSharp);
            Grader grader = GradingOptions.Open(given, room);
            Console.Error.WriteLine(grader.Words["text.grading"]);

            // A terminal is wiped for each screen. A pipe gets them one after another.
            string wipe = Console.IsOutputRedirected || Environment.GetEnvironmentVariable("TERM") == "dumb" ? "\n" : "\e[H\e[2J";
            new Watch(given.GetRequiredValue(path), grader, Screen.ColourWanted, screen => Console.Out.Write(wipe + screen)).Run(stop.Token);
        });
        return command.WithGradingOptions();
    }
}
