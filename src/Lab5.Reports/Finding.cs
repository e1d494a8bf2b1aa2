using Lab5.Grading.Tasks;

namespace Lab5.Grading.Reports;

/// <summary>One counterexample, with what it shows. Every format tells it once.</summary>
/// <param name="Checks">Those that gave the same message or stopped at the same bad line. The first is shown.</param>
/// <param name="Diagnoses">The known mistakes that this counterexample shows.</param>
/// <param name="Suspects">The lines that it shows to be at fault.</param>
/// <param name="Leads">Whether to read it first. The others often follow from it.</param>
internal sealed record Finding(
    IReadOnlyList<CheckReport> Checks,
    IReadOnlyList<Diagnosis> Diagnoses,
    IReadOnlyList<Suspect> Suspects,
    bool Leads)
{
    public CheckReport Check => Checks[0];

    /// <summary>The line to open first.</summary>
    public Location? Location => Suspects is [var first, ..] ? first.Location : Check.Location;

    /// <summary>
    /// Those with a name or a line come first and lead. Without any, the failure that is easiest to follow by hand
    /// leads.
    /// </summary>
    public static IReadOnlyList<Finding> In(TaskReport task)
    {
        CheckReport[] failed = [.. task.Checks.Where(check => check.Status != Status.Passed)];
        ILookup<CheckReport?, Diagnosis> names = task.Diagnoses.ToLookup(diagnosis => Failed(diagnosis.Check));
        ILookup<CheckReport?, Suspect> lines = task.Suspects.ToLookup(one => Failed(one.Checks.ElementAtOrDefault(0)));
        return
        [
            .. failed
                .OrderBy(check => !IsExplained(check))
                .ThenBy(check => check.Status == Status.NotStarted)
                .ThenBy(check => check.Purpose != Purpose.SmallInputs)
                .GroupBy(Cause)
                .Select((same, place) => new Finding(
                    [.. same],
                    [.. same.SelectMany(check => names[check])],
                    [.. same.SelectMany(check => lines[check])],
                    Leads: place == 0 || IsExplained(same.First()))),
        ];

        CheckReport? Failed(string? id) => Array.Find(failed, check => check.Id == id) ?? failed.FirstOrDefault();

        bool IsExplained(CheckReport check) => names.Contains(check) || lines.Contains(check);
    }

    /// <summary>As <see cref="In"/>, but a finding that adds nothing joins the one that it follows from.</summary>
    public static IReadOnlyList<Finding> Briefly(TaskReport task)
    {
        var kept = new List<Finding>();
        foreach (Finding finding in In(task))
        {
            int cause = finding.Leads ? -1 : kept.FindIndex(earlier => earlier.Explains(finding.Check));
            if (cause < 0)
            {
                kept.Add(finding);
            }
            else
            {
                kept[cause] = kept[cause] with { Checks = [.. kept[cause].Checks, .. finding.Checks] };
            }
        }

        return kept;
    }

    /// <summary>A line knows its checks. Without one, failures of a method that end alike go together.</summary>
    public bool Explains(CheckReport other) => Suspects.Count > 0
        ? Suspects.Any(suspect => suspect.Checks.Contains(other.Id))
        : (Check.Status, Check.Location, MethodOf(Check)) == (other.Status, other.Location, MethodOf(other));

    private static string MethodOf(CheckReport check) => check.Counterexample?.Call.Split('(')[0] ?? check.Message;

    /// <summary>Code that cannot run fails for one reason, though each check's message names its own call.</summary>
    private static (Status, Location?, string) Cause(CheckReport check)
    {
        bool cannotRun = check.Status is Status.CompileError or Status.Forbidden or Status.Ambiguous;
        return (check.Status, check.Location, cannotRun && check.Location is not null ? "" : check.Message);
    }
}
