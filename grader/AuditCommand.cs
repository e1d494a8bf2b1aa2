using System.CommandLine;
using Lab5.Authoring;
using Lab5.Course;
using Lab5.Grading;
using Lab5.Grading.Reports;
using Lab5.Grading.Running;

namespace Lab5.Commands;

internal static class AuditCommand
{
    public static Command Create()
    {
        var command = new Command("audit", "Prove the course: the reference, its variants, the stubs and every mistake.\nExample: lab5 audit --exam spring.exam.json") { GradingOptions.Reference };
        command.SetAction(given =>
        {
            var reference = ReferenceFolder.Open(given.GetValue(GradingOptions.Reference), Lab.Syllabus);
            using ExamRoom room = GradingOptions.RoomOf(given);
            Grader grader = GradingOptions.Open(given, room);
            Console.Error.WriteLine("Grading the reference, its variants and its mistakes…");
            IReadOnlyList<Finding> findings = new Audit(grader, reference).Run(room);
            Console.Out.Write(AuditTable.Write(findings, Screen.ColourWanted));
            return findings.All(finding => finding.Faults.Count == 0) ? ExitCode.Done : ExitCode.NotGoodEnough;
        });
        return command.WithGradingOptions();
    }
}
