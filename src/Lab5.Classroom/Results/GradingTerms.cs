using Lab5.Classroom.Text;
using Lab5.Grading;

namespace Lab5.Classroom;

/// <summary>All that a report depends on besides the work. When any of it changes, everyone is graded again.</summary>
/// <param name="Exam">The exam's hash.</param>
/// <param name="Rubric">The rubric's hash.</param>
/// <param name="Version">The release of the tool.</param>
/// <param name="Build">A hash of the tool's files.</param>
public sealed record GradingTerms(string Exam, string Rubric, string Language, string Version, string Build)
{
    /// <summary>The level of hints. An older folder has none.</summary>
    public string? Hints { get; init; }

    public static GradingTerms OfThisTool(string exam, string rubric, string language) =>
        new(exam, rubric, language, Installation.Version, Fingerprint.OfTool(Installation.Folder));
}
