using System.Diagnostics;
using Lab5.Grading.Reports;
using Lab5.Grading.Rubrics;
using Lab5.Grading.Running;
using Lab5.Grading.Submissions;

namespace Lab5.FaultBenchmark;

/// <summary>What the report of one wrong program says.</summary>
/// <param name="Lines">The lines of each fault.</param>
/// <param name="Search">The time from the score to the whole report.</param>
internal sealed record Result(WrongProgram Program, Location[][] Lines, TaskReport Report, TimeSpan Search)
{
    public int FaultsFound => Lines.Count(lines => Report.Suspects.Any(suspect => lines.Contains(suspect.Location)));

    public bool HasFaultyLine => FaultsFound > 0;

    public bool HasOnlyOtherLines => Report.Suspects.Count > 0 && !HasFaultyLine;

    public bool HasTrueName => Report.Diagnoses.Any(IsTrue);

    public bool HasFalseName => !Report.Diagnoses.All(IsTrue);

    public bool HasTrace => Report.Checks.Any(check => check.Counterexample?.Trace.Count > 0);

    /// <returns>Null if the faults cancel out.</returns>
    public static Result? Of(WrongProgram program, ExamRoom room)
    {
        (Submission submission, Location[][] lines) = program.Write();
        var search = new Stopwatch();
        Report report = Styles.Grade(submission, program.Faults[0].Task, Hints.Line, room, scored: search.Start);
        if (report.Problems.Count > 0 || report.Score == report.MaxScore)
        {
            Console.Error.WriteLine($"{program.Id}: LEFT OUT, since it does not compile or loses no point");
            return null;
        }

        var result = new Result(program, lines, report.Tasks[0], search.Elapsed);
        Console.Error.WriteLine(result);
        return result;
    }

    public override string ToString()
    {
        string verdict = HasFaultyLine ? "found" : HasOnlyOtherLines ? "OTHER LINES" : "NO LINE";
        string faulty = string.Join("; ", Lines.Select(lines => $"{lines[0]}-{lines[^1].Line}"));
        string[] parts =
        [
            $"{Program.Id}: {verdict} at {faulty}{(HasTrace ? "" : ", NO TRACE")}, {Search.TotalMilliseconds:F0} ms",
            .. Report.Suspects.Select(suspect => $"{suspect.Location}: {suspect.Message}"),
            .. Report.Diagnoses.Select(diagnosis => $"{(IsTrue(diagnosis) ? "name" : "FALSE NAME")} {diagnosis.Id}"),
        ];
        return string.Join("\n    ", parts);
    }

    private bool IsTrue(Diagnosis diagnosis) => Program.Faults.Any(fault => fault.TrueNames.Contains(diagnosis.Id));
}
