using Lab5.Grading.Reports;
using Lab5.Grading.Tasks;

namespace Lab5.Formats.Findings;

/// <summary>One cause of lost points, to be told once.</summary>
/// <param name="Checks">The checks that gave the same message or stopped at the same bad line. The first one's counterexample is shown.</param>
/// <param name="Diagnoses">The known mistakes that this counterexample shows.</param>
/// <param name="Leads">Whether to read it first. The others often follow from it.</param>
internal sealed record Finding(IReadOnlyList<CheckReport> Checks, IReadOnlyList<Diagnosis> Diagnoses, bool Leads)
{
    public CheckReport Check => Checks[0];

    /// <summary>Those with a diagnosis come first and lead. Where no mistake is named, the failure easiest to follow by hand leads.</summary>
    public static IReadOnlyList<Finding> In(TaskReport task)
    {
        CheckReport[] failed = [.. task.Checks.Where(check => check.Status != Status.Passed)];
        ILookup<string?, Diagnosis> shownBy = task.Diagnoses.ToLookup(diagnosis =>
            (failed.FirstOrDefault(check => check.Id == diagnosis.Check) ?? failed.FirstOrDefault())?.Id);
        return
        [
            .. failed.OrderBy(check => !shownBy.Contains(check.Id)).ThenBy(check => check.Status == Status.NotStarted).ThenBy(check => check.Purpose != Purpose.SmallInputs)
                .GroupBy(Cause)
                .Select((same, place) => new Finding(
                    [.. same],
                    [.. same.SelectMany(check => shownBy[check.Id])],
                    Leads: place == 0 || shownBy.Contains(same.First().Id))),
        ];
    }

    /// <summary>Code that cannot run fails for the same reason whichever call reached it, though each message names its own call.</summary>
    private static (Status, Location?, string) Cause(CheckReport check) =>
        (check.Status, check.Location, check is { Status: Status.CompileError or Status.Forbidden or Status.Ambiguous, Location: not null } ? "" : check.Message);
}
