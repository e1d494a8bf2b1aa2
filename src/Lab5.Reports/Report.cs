using System.Text.Json.Serialization;
using Lab5.Grading.Submissions;
using Lab5.Grading.Tasks;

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
    Picture? Picture = null)
{
    /// <summary>At most three lines that are at fault.</summary>
    public IReadOnlyList<Suspect> Suspects { get; init => field = value ?? []; } = [];
}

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
    Location? Location = null)
{
    /// <summary>What the check is for. It is stored only where the id does not tell.</summary>
    [JsonPropertyName("purpose")]
    public Purpose? StatedPurpose { get; init; }

    [JsonIgnore]
    public Purpose Purpose => StatedPurpose ?? UsualChecks.PurposeOf(Id);
}

/// <summary>The smallest failing call of a check.</summary>
/// <param name="Working">How the right answer comes about, line by line.</param>
/// <param name="Printed">What the student's code printed during the call.</param>
public sealed record Counterexample(
    string Call,
    string Expected,
    string Actual,
    IReadOnlyList<string> Working,
    string? Printed = null)
{
    /// <summary>The values that the student's variables took during the call.</summary>
    public IReadOnlyList<TraceLine> Trace { get; init => field = value ?? []; } = [];
}

/// <param name="Text">Such as <c>y = 2</c>.</param>
public sealed record TraceLine(string File, int Line, string Text)
{
    /// <summary>The text of a line that stands for those which are left out.</summary>
    public const string Gap = "…";
}

/// <summary>A line of the student's that is at fault.</summary>
/// <param name="Message">What is wrong with it.</param>
/// <param name="Checks">The failed checks that it has a share in. The first one's counterexample shows it best.</param>
public sealed record Suspect(string File, int Line, string Message, IReadOnlyList<string> Checks)
{
    [JsonIgnore]
    public Location Location => new(File, Line);
}

/// <summary>A known mistake that the answers fit.</summary>
/// <param name="Check">The check whose counterexample shows the mistake best.</param>
public sealed record Diagnosis(string Id, string Message, string Check);

/// <summary>A compile error.</summary>
public sealed record Problem(Location Location, string Message);
