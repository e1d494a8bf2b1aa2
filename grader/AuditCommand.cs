using System.CommandLine;
using Lab5.Authoring;
using Lab5.Grading;
using Lab5.Grading.Reports;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;

namespace Lab5.Commands;

internal static class AuditCommand
{
    private const string Help = """
        Prove the course: the reference, its variants, the stubs and every mistake.
        Example: lab5 audit --exam spring.exam.json
        """;

    private static readonly Option<string[]> Mutants = new("--mutants")
    {
        Description = "Instead, put one slip at a time into the reference, and show those that keep full marks. "
            + "Without ids it tries every task of the rubric.",
        HelpName = "TASK",
        Arity = ArgumentArity.ZeroOrMore,
        AllowMultipleArgumentsPerToken = true,
    };

    public static Command Create()
    {
        var command = new Command("audit", Help) { GradingOptions.Reference, Mutants };
        command.SetAction(Run);
        return command.WithGradingOptions();
    }

    private static int Run(ParseResult given)
    {
        using ExamRoom room = GradingOptions.RoomOf(given);
        Grader grader = GradingOptions.Open(given, room);
        bool passed = given.GetResult(Mutants) is null ? Audit(given, grader, room) : Mutate(given, grader, room);
        return passed ? ExitCode.Done : ExitCode.NotGoodEnough;
    }

    private static bool Audit(ParseResult given, Grader grader, ExamRoom room)
    {
        var references = GradingOptions.ReferencesOf(given, TasksOf(grader));
        Console.Error.WriteLine("Grading the reference, its variants and its mistakes…");
        var audit = RubricAudit.Run(grader, references, room);
        Console.Out.Write(AuditTable.Write(audit.Findings, audit.NotProved, Screen.ColourWanted));
        return audit.Passed;
    }

    private static bool Mutate(ParseResult given, Grader grader, ExamRoom room)
    {
        LabTask[] chosen = ChosenTasks(given.GetValue(Mutants) ?? [], new Syllabus(TasksOf(grader), []));
        var references = GradingOptions.ReferencesOf(given, chosen);
        Console.Error.WriteLine("Grading the reference with one slip at a time…");
        var files = new List<MutatedFile>();
        foreach ((ReferenceFolder reference, LabTask[] tasks) in references)
        {
            foreach (MutatedFile file in new MutationRun(grader, reference, room).Over(tasks))
            {
                files.Add(file);
                Console.Out.Write(MutationText.Of(file, Screen.ColourWanted));
            }
        }

        Console.Out.Write(MutationText.Verdict(files, Screen.ColourWanted));
        return files.TrueForAll(file => file.Holds);
    }

    private static LabTask[] TasksOf(Grader grader) => [.. grader.Rubric.Tasks.Select(counted => counted.Task)];

    private static LabTask[] ChosenTasks(string[] ids, Syllabus counted) => ids.Length == 0
        ? [.. counted.Tasks]
        : [.. ids.Select(id => counted.Find(id) ?? throw NotCounted(id, counted)).Distinct()];

    private static InputException NotCounted(string id, Syllabus counted) =>
        new($"In this rubric {counted.NoSuchTask(id)} Give another with --rubric.");
}
