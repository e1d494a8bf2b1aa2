using Lab5.Course;
using Lab5.Grading.Reports;
using Lab5.Grading.Submissions;

namespace Lab5.Tests.Diagnoses;

/// <summary>The reference with faults put in, graded on one task with the search for lines.</summary>
internal sealed class Faulty
{
    /// <param name="edits">Pairs of a text of the task's file or of Rounds.cs, and what takes its place.</param>
    public Faulty(string task, params string[] edits)
    {
        string own = Lab.Syllabus.Find(task).FileName;
        Source = Graded.Core;
        foreach (string[] edit in edits.Chunk(2))
        {
            Source = Source.Edited(Source.Text(own).Contains(edit[0]) ? own : "Rounds.cs", edit[0], edit[1]);
        }

        Report = Source.Search($"[tasks.{task}]");
        Report.Problems.ShouldBeEmpty();
    }

    public Submission Source { get; }

    public Report Report { get; }

    public TaskReport Task => Report.Tasks[0];

    public string[] Names => [.. Task.Diagnoses.Select(diagnosis => diagnosis.Id).Order(StringComparer.Ordinal)];

    /// <summary>The source of each suspect line.</summary>
    public string[] Lines => [.. Task.Suspects.Select(CodeOf)];

    /// <summary>What is said about the one suspect line that holds this code.</summary>
    public string MessageAt(string code) =>
        Task.Suspects.Where(suspect => CodeOf(suspect).Contains(code)).ShouldHaveSingleItem(ToString()).Message;

    public override string ToString() => TextReport.Write(Report, colour: false);

    private string CodeOf(Suspect suspect) => Source.Text(suspect.File).Split('\n')[suspect.Line - 1].Trim();
}
