using Lab5.Grading.Reports;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Judging;

/// <summary>A report together with the answers that it was drawn from.</summary>
public sealed record Marking(Report Report, IReadOnlyList<TaskMarking> Tasks);

/// <param name="ClassName">The class that answered, as reflection knows it.</param>
public sealed record TaskMarking(LabTask Task, TaskReport Report, Evidence Evidence, string? ClassName)
{
    /// <summary>A golden snapshot as the student's answers draw it. A missing answer is a question mark.</summary>
    public string Draw(Snapshot snapshot) =>
        snapshot.Draw(question => Evidence.AnswerTo(question) is { IsFinished: true } answer ? answer.Text : "?");
}
