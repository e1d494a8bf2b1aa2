using Lab5.Grading.Language;

namespace Lab5.Formats.Pages;

/// <summary>The way from a student's earned score to their final one, with the numbers written out.</summary>
/// <param name="Reason">The instructor's own words; empty when there are none.</param>
internal sealed record FinalSteps(string Final, int MaxScore, IReadOnlyList<FinalStep> Steps, string Reason)
{
    private static readonly Template Part = new("final.liquid");
    private static readonly Template Page = new("final-alone.liquid");

    /// <summary>A part for the student's page, as finished HTML.</summary>
    public string AsPart(Words words) => Part.Render(this, words);

    /// <summary>A whole page, for a student who has a final score and no report.</summary>
    public string AsPage(string student, Words words) =>
        Page.Render(new { Student = student, Final, MaxScore, Part = AsPart(words) }, words);
}

/// <param name="Score">The score after this step.</param>
internal sealed record FinalStep(string What, string Score);
