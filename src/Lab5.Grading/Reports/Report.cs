using Lab5.Grading.Submissions;

namespace Lab5.Grading.Reports;

/// <summary>
/// Everything that is said about one submission. Every output format is drawn from this alone.
/// It holds no time or date, its numbers are whole, and any of its texts may quote the student.
/// </summary>
/// <param name="Exam">The short hash of the exam.</param>
/// <param name="Rubric">The short hash of the rubric.</param>
/// <param name="Language">The language of the titles and messages.</param>
/// <param name="Problems">Compile errors, also those that cost nothing.</param>
/// <param name="Files">The source that was graded.</param>
public sealed record Report(
    int SchemaVersion,
    string Submission,
    string Exam,
    string Rubric,
    string Language,
    int Score,
    int MaxScore,
    IReadOnlyList<TaskReport> Tasks,
    IReadOnlyList<Problem> Problems,
    IReadOnlyList<SourceFile> Files)
{
    public const int CurrentVersion = 1;
}

/// <param name="Status">Passed, failed or not started.</param>
/// <param name="File">The file that holds the task's class, or the stub to open when there is none.</param>
/// <param name="Advice">What to do before anything else in this task, such as mending another one.</param>
public sealed record TaskReport(
    string Id,
    string Title,
    Status Status,
    int Score,
    int MaxScore,
    string File,
    IReadOnlyList<Diagnosis> Diagnoses,
    IReadOnlyList<CheckReport> Checks,
    string? Advice = null,
    Picture? Picture = null);

/// <param name="Message">One sentence on what went wrong; empty when the check passed.</param>
/// <param name="Location">The student's line that threw, does not compile or is forbidden.</param>
public sealed record CheckReport(
    string Id,
    string Title,
    Status Status,
    int Score,
    int MaxScore,
    string Message,
    Counterexample? Counterexample = null,
    Location? Location = null);

/// <summary>The smallest failing call of a check.</summary>
/// <param name="Working">How the right answer comes about, line by line.</param>
/// <param name="Printed">What the student's code printed during the call.</param>
public sealed record Counterexample(string Call, string Expected, string Actual, IReadOnlyList<string> Working, string? Printed = null);

/// <summary>A known mistake that the answers fit.</summary>
/// <param name="Check">The check whose counterexample shows the mistake best.</param>
public sealed record Diagnosis(string Id, string Message, string Check);

public sealed record Location(string File, int Line)
{
    public override string ToString() => FormattableString.Invariant($"{File}:{Line}");
}

/// <summary>A compile error.</summary>
public sealed record Problem(Location Location, string Message);

/// <summary>A row of numbers with the right answer for each, and the student's wrong ones on top.</summary>
/// <param name="First">The number of the first cell; the others follow one by one.</param>
/// <param name="Cells">One character for each number: a mark of the legend.</param>
/// <param name="Wrong">The numbers that the student answered wrongly.</param>
public sealed record Picture(string Title, int First, string Cells, IReadOnlyList<PictureMark> Legend, IReadOnlyList<int> Wrong);

public sealed record PictureMark(char Mark, string Meaning);
