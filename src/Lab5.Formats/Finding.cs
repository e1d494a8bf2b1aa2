using Lab5.Grading.Reports;

namespace Lab5.Formats;

/// <summary>One cause of lost points, to be told once.</summary>
/// <param name="Checks">The checks that gave the same message. The first one's counterexample is shown.</param>
/// <param name="Diagnoses">The known mistakes that this counterexample shows.</param>
/// <param name="Leads">Whether to read it first. The others often follow from it.</param>
internal sealed record Finding(IReadOnlyList<CheckReport> Checks, IReadOnlyList<Diagnosis> Diagnoses, bool Leads)
{
    public CheckReport Check => Checks[0];

    /// <summary>Those with a diagnosis come first and lead. Where no mistake is named, the first failed check leads.</summary>
    public static IReadOnlyList<Finding> In(TaskReport task)
    {
        CheckReport[] failed = [.. task.Checks.Where(check => check.Status != Status.Passed)];
        ILookup<string?, Diagnosis> shownBy = task.Diagnoses.ToLookup(diagnosis =>
            (failed.FirstOrDefault(check => check.Id == diagnosis.Check) ?? failed.FirstOrDefault())?.Id);
        return
        [
            .. failed.OrderBy(check => !shownBy.Contains(check.Id))
                .GroupBy(check => (check.Message, check.Location))
                .Select((same, place) => new Finding(
                    [.. same],
                    [.. same.SelectMany(check => shownBy[check.Id])],
                    Leads: place == 0 || shownBy.Contains(same.First().Id))),
        ];
    }
}
