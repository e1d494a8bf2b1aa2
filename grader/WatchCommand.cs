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
    private const string Help = """
        Show the score and the next thing to fix on every save.
        Example: lab5 watch assignments
        """;

    private static readonly Argument<string> Folder = new("PATH")
    {
        Description = "The folder with your solution.",
        DefaultValueFactory = _ => ".",
    };

    public static Command Create()
    {
        var command = new Command("watch", Help) { Folder, GradingOptions.Hints };
        command.SetAction(Run);
        return command.WithGradingOptions();
    }

    private static void Run(ParseResult given)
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
        new Watch(given.GetRequiredValue(Folder), grader, Screen.ColourWanted, Show).Run(stop.Token);
    }

    /// <summary>A terminal is wiped for each screen. A pipe gets them one after another.</summary>
    private static void Show(string screen)
    {
        bool isTerminal = !Console.IsOutputRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";
        Console.Out.Write((isTerminal ? "\e[H\e[2J" : "\n") + screen);
    }
}
