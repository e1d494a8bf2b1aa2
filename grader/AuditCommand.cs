using System.CommandLine;
using Lab5.Authoring;
using Lab5.Grading;
using Lab5.Grading.Reports;
using Lab5.Grading.Running;

namespace Lab5.Commands;

internal static class AuditCommand
{
    private const string Help = """
        Prove the course: the reference, its variants, the stubs and every mistake.
        Example: lab5 audit --exam spring.exam.json
        """;

    public static Command Create()
    {
        var command = new Command("audit", Help) { GradingOptions.Reference };
        command.SetAction(Run);
        return command.WithGradingOptions();
    }

    private static int Run(ParseResult given)
    {
        using ExamRoom room = GradingOptions.RoomOf(given);
        Grader grader = GradingOptions.Open(given, room);
        var references = GradingOptions.ReferencesOf(given, grader.Rubric.Tasks.Select(counted => counted.Task));
        Console.Error.WriteLine("Grading the reference, its variants and its mistakes…");
        var audit = RubricAudit.Run(grader, references, room);
        Console.Out.Write(AuditTable.Write(audit.Findings, audit.NotProved, Screen.ColourWanted));
        return audit.Passed ? ExitCode.Done : ExitCode.NotGoodEnough;
    }
}
