using Lab5.Grading.Judging;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Search;

/// <summary>
/// Looks for a few edits that mend a task. It takes the best edit and goes on from the mended code. Where that
/// leads nowhere it goes back to the next best, since two faults can hide each other.
/// </summary>
internal sealed class MendSearch
{
    private const int MostEdits = 4;

    /// <summary>Whether each contest is among the edits that add code, which are many and seldom needed.</summary>
    private static readonly bool[] Plan = [false, false, false, true, false, true, false, false, true];

    private readonly TrialRunner runner;
    private readonly LabTask task;
    private readonly Sample sample;
    private readonly ILookup<bool, int> editsThatAdd;
    private readonly List<EditedVersion> versions;
    private readonly HashSet<(EditedVersion, bool)> contested = [];

    public MendSearch(TrialRunner runner, LabTask task, Evidence evidence)
    {
        (this.runner, this.task) = (runner, task);
        sample = new Sample(runner, task, evidence);
        versions = [sample.Unedited];
        editsThatAdd = Enumerable.Range(0, runner.Edits.Count)
            .OrderBy(edit => KindOf(edit))
            .ThenBy(edit => BelongsLate(KindOf(edit)) ? -edit : edit)
            .ToLookup(edit => AddsCode(KindOf(edit)));
    }

    public EditedVersion Unedited => sample.Unedited;

    /// <param name="earlier">What mended other tasks, which may share code with this one.</param>
    /// <returns>The version that mends most. It is the unedited one if no edit has proved itself.</returns>
    public EditedVersion Run(IEnumerable<int[]> earlier)
    {
        if (Unedited.Failures == 0)
        {
            return Unedited;
        }

        foreach (int[] edits in earlier.Where(edits => edits.Any(IsReachedByFailure)))
        {
            Consider(edits.Aggregate(Unedited, (version, edit) => version.With(edit)), Unedited);
        }

        EditedVersion? mended = FullyMended();
        foreach (bool addsCode in Plan.TakeWhile(_ => mended is null && !runner.IsSpent))
        {
            if (NextStart(addsCode) is { } start)
            {
                Contest(start, addsCode);
                mended = FullyMended();
            }
        }

        runner.OpenReserve();
        return (mended ?? PartlyMended()) is { } found ? WithoutNeedlessEdits(found) : Unedited;
    }

    public EditedVersion Without(EditedVersion version, int edit) => Evaluated([.. version.Edits.Except([edit])]);

    /// <summary>Edits on other lines that do as well in the place of one of the version's own.</summary>
    public IEnumerable<int> AlternativesTo(int edit, EditedVersion version)
    {
        EditedVersion? found = versions.Find(one => one.Edits is [.., var last] && last == edit);
        IEnumerable<int> rivals =
            from sibling in found?.Parent?.Children ?? []
            where sibling.Failures == found!.Failures && sibling.BrokenSince(found) == 0
            let other = sibling.Edits[^1]
            where IsAsPlausible(KindOf(other), KindOf(edit))
            select other;
        return rivals
            .Where(other => !version.Edits.Any(own => runner.Edits[own].Place == runner.Edits[other].Place))
            .DistinctBy(other => runner.Edits[other].Place)
            .Where(other => DoesAsWell(Evaluated([.. version.Edits.Except([edit]), other]), version));
    }

    private static bool AddsCode(EditKind kind) => kind >= EditKind.MissingRefusal && kind != EditKind.MissingExit;

    /// <summary>Nearly any fault can be made up for somewhere, by negating a value or by adding code.</summary>
    private static bool IsAsPlausible(EditKind other, EditKind found) =>
        !MakesUp(other) || (MakesUp(found) && other != found);

    private static bool MakesUp(EditKind kind) => kind is EditKind.WrongSign or EditKind.OffByTwice || AddsCode(kind);

    /// <summary>Added code may work at several places. The last is the one that needs it.</summary>
    private static bool BelongsLate(EditKind kind) => kind is EditKind.MissingCase or EditKind.MissingUpdate;

    private EditKind KindOf(int edit) => runner.Edits[edit].Kind;

    private bool IsReachedByFailure(int edit) => Unedited.Failing.Any(one => Unedited.Outcomes[one].Reaches(edit));

    private EditedVersion Evaluated(int[] edits)
    {
        EditedVersion version = versions.Find(one => one.Edits.SequenceEqual(edits)) ?? new(edits, parent: null);
        sample.Evaluate(version);
        return version;
    }

    /// <summary>Code is added only where nothing is broken, or it would make up for a wrong edit.</summary>
    private EditedVersion? NextStart(bool addsCode) => versions
        .Where(version => version.Edits.Length < MostEdits && !contested.Contains((version, addsCode)))
        .Where(version => !addsCode || version.BrokenSince(Unedited) == 0)
        .OrderBy(version => addsCode && !EachEditMendsAWholePart(version))
        .ThenBy(version => version.Failures + version.BrokenSince(Unedited))
        .FirstOrDefault();

    private void Contest(EditedVersion start, bool addsCode)
    {
        contested.Add((start, addsCode));
        sample.Evaluate(start);
        foreach (int edit in new EditContest(runner, start).Run(editsThatAdd[addsCode], firstTries: addsCode ? 2 : 4))
        {
            Consider(start.With(edit), start);
        }
    }

    private void Consider(EditedVersion version, EditedVersion start)
    {
        sample.Evaluate(version);
        if (version.Passing.Count() <= start.Passing.Count() || runner.IsSpent)
        {
            return;
        }

        // Many edits have the same effect, and going on from one of them is enough.
        if (start.Children.Exists(twin => twin.Failures == version.Failures && twin.BrokenSince(version) == 0))
        {
            contested.UnionWith([(version, false), (version, true)]);
        }

        start.Children.Add(version);
        versions.Add(version);
    }

    private EditedVersion? FullyMended() => versions
        .Where(version => version.Failures == 0)
        .OrderBy(version => version.Edits.Length)
        .ThenBy(version => version.Edits.Max(KindOf))
        .FirstOrDefault(version => IsConfirmed(version, mayFail: false));

    /// <summary>An edit proves its line if it mends a whole check or part, and breaks nothing.</summary>
    private EditedVersion? PartlyMended() => versions
        .Where(version => version.Edits.Length > 0 && EachEditMendsAWholePart(version))
        .OrderBy(version => version.Failures)
        .ThenBy(version => version.Edits.Length)
        .ThenBy(version => version.Edits.Max(KindOf))
        .FirstOrDefault(version => IsConfirmed(version, mayFail: true));

    private bool EachEditMendsAWholePart(EditedVersion version)
    {
        if (version.Parent is not { } parent)
        {
            return true;
        }

        sample.Evaluate(parent);
        Attempt[] left = [.. version.Failing.Select(question => question.Graded)];
        IEnumerable<Attempt> mended = version.MendedSince(parent).Select(question => question.Graded);
        bool mendsPart = mended.Any(one => left.All(other => other.Check != one.Check)
            || task.Parts.Any(part => part.Holds(one) && !left.Any(part.Holds)));
        return mendsPart && version.BrokenSince(parent) == 0 && EachEditMendsAWholePart(parent);
    }

    private bool IsConfirmed(EditedVersion version, bool mayFail)
    {
        sample.Evaluate(version);
        bool holdsOnSample = mayFail ? version.BrokenSince(Unedited) == 0 : version.Failures == 0;
        return holdsOnSample && sample.Confirm(version, mayFail);
    }

    private bool DoesAsWell(EditedVersion version, EditedVersion other) =>
        other.Passing.All(version.Passes) && IsConfirmed(version, mayFail: other.Failures > 0);

    private EditedVersion WithoutNeedlessEdits(EditedVersion version)
    {
        IEnumerable<EditedVersion> smaller = version.Edits.Select(edit => Without(version, edit));
        return version.Edits.Length > 1 && smaller.FirstOrDefault(one => DoesAsWell(one, version)) is { } better
            ? WithoutNeedlessEdits(better)
            : version;
    }
}
