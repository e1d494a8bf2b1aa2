using Lab5.Classroom.Csv;
using Lab5.Classroom.Students;
using Lab5.Formats.Pages;
using Lab5.Grading.Language;

namespace Lab5.Classroom.Finals;

/// <summary>All that stands between one student's earned score and their final one.</summary>
/// <param name="Earned">Null when there is no score.</param>
/// <param name="LatePercent">What the rubric takes off for those days.</param>
internal sealed record FinalScore(
    int? Earned,
    int MaxScore,
    Lateness Lateness,
    decimal LatePercent,
    Adjustment? Adjustment)
{
    /// <summary>Null when there is no score and none was set.</summary>
    public decimal? Value => Hundredths(Adjustment?.Set ?? (Adjusted is { } sum ? Math.Clamp(sum, 0, MaxScore) : null));

    private decimal? AfterLateness => Earned - (Earned * LatePercent / 100);

    private decimal? Adjusted => AfterLateness + (Adjustment?.Add ?? 0);

    /// <summary>For the student's page. Null when there is nothing to tell beyond the report.</summary>
    public FinalSteps? Steps(Words words)
    {
        FinalStep[] changes = [.. Changes(words)];
        string reason = Adjustment?.Reason ?? "";
        if (Value is null || (changes.Length == 0 && reason.Length == 0))
        {
            return null;
        }

        FinalStep[] earned = Earned is null ? [] : [new FinalStep(words["final.earned"], Written(Earned, words))];
        return new FinalSteps(Written(Value, words), MaxScore, [.. earned, .. changes], reason);
    }

    /// <summary>The changes and the reason in one line, for a table's cell. Empty when there are none.</summary>
    public string Explanation(Words words)
    {
        IEnumerable<string> changes = Value is null ? [] : Changes(words).Select(step => step.What + ".");
        return string.Join(' ', changes.Append(Adjustment?.Reason ?? "")).Trim();
    }

    public static string Written(decimal? score, Words words) => score is null
        ? "—"
        : CellNumber.Write(Hundredths(score)).Replace(".", words["dashboard.decimal-mark"], StringComparison.Ordinal)
            .Replace('-', '−');

    private static decimal? Hundredths(decimal? score) =>
        score is null ? null : Math.Round(score.Value, 2, MidpointRounding.AwayFromZero);

    private IEnumerable<FinalStep> Changes(Words words)
    {
        if (Adjustment?.Set is { } set)
        {
            yield return Step(words["final.set"], set);
            yield break;
        }

        if (LatePercent > 0)
        {
            yield return Step(words["final.late", Lateness.Days, Written(LatePercent, words)], AfterLateness);
        }

        if (Adjustment?.Add is { } add and not 0)
        {
            yield return Step(words[add > 0 ? "final.added" : "final.taken", Written(Math.Abs(add), words)], Adjusted);
        }

        if (Adjusted < 0 || Adjusted > MaxScore)
        {
            yield return Step(words["final.kept-within", MaxScore], Value);
        }

        FinalStep Step(string what, decimal? score) => new(what, Written(score, words));
    }
}
