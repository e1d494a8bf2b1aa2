using Lab5.Grading.Judging;
using Lab5.Grading.Running;
using Lab5.Grading.Tasks;

namespace Lab5.Grading.Search;

/// <summary>
/// Looks for a few edits that mend a task. It tries for one edit that mends it all. Failing that, it takes the best
/// edit and goes on from the mended code. It also tries pairs, since two faults can hide each other.
/// </summary>
internal sealed class MendSearch
{
    private const int MostEdits = 4;

    /// <summary>How many results of one move are run on the whole sample.</summary>
    private const int Finalists = 8;

    private const int CommonSlipsInPairs = 36;

    /// <summary>The cheap and likely moves come first. The search ends at the first that mends everything.</summary>
    private static readonly Move[] Plan =
    [
        Move.Change, Move.Improve, Move.Change, Move.Add, Move.Improve, Move.Change, Move.Add, Move.ChangeTwo,
        Move.ChangeTwo, Move.ImproveByAdding, Move.Change, Move.Add, Move.Improve, Move.Change, Move.Change,
        Move.ChangeTwo, Move.ImproveByAdding, Move.Add,
    ];

    private readonly TrialRunner runner;
    private readonly LabTask task;
    private readonly Sample sample;
    private readonly ILookup<bool, int> editsThatAdd;
    private readonly List<EditedVersion> versions;
    private readonly HashSet<(EditedVersion, Move)> made = [];

    public MendSearch(TrialRunner runner, LabTask task, Evidence evidence)
    {
        (this.runner, this.task) = (runner, task);
        sample = new Sample(runner, task, evidence);
        versions = [sample.Unedited];
        editsThatAdd = Enumerable.Range(0, runner.Edits.Count).OrderBy(KindOf).ToLookup(one => KindOf(one).AddsCode());
    }

    private enum Move
    {
        /// <summary>Mend all that is left with one change.</summary>
        Change,

        /// <summary>Mend all that is left with two changes.</summary>
        ChangeTwo,

        /// <summary>Mend all that is left with added code.</summary>
        Add,

        /// <summary>Mend as much as one change can.</summary>
        Improve,

        /// <summary>Mend as much as added code can.</summary>
        ImproveByAdding,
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

        foreach (int[] edits in earlier.Where(edits => Unedited.Outcomes.Values.Any(one => one.Reaches(edits))))
        {
            Consider(Unedited.With(edits));
        }

        EditedVersion? mended = FullyMended();
        foreach (Move move in Plan.TakeWhile(_ => mended is null && !runner.IsSpent))
        {
            if (StartOf(move) is { } start)
            {
                Make(move, start);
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
            from twin in versions
            where found is not null && twin.Parent == found.Parent && twin.FailsAlike(found)
            select twin.Edits[^1];
        return rivals
            .Where(other => KindOf(other).Rivals(KindOf(edit)))
            .Where(other => !version.Edits.Any(own => runner.Edits[own].Place == runner.Edits[other].Place))
            .DistinctBy(other => runner.Edits[other].Place)
            .Where(other => DoesAsWell(Evaluated([.. version.Edits.Except([edit]), other]), version));
    }

    private EditKind KindOf(int edit) => runner.Edits[edit].Kind;

    private EditedVersion Evaluated(int[] edits)
    {
        EditedVersion version = versions.Find(one => one.Edits.SequenceEqual(edits)) ?? new(edits, parent: null);
        sample.Evaluate(version);
        return version;
    }

    private EditedVersion? StartOf(Move move)
    {
        IEnumerable<EditedVersion> open = versions
            .Where(version => version.Edits.Length < MostEdits && !made.Contains((version, move)))
            .OrderBy(version => version.Failures + version.Unfinished + version.BrokenSince(Unedited));
        return move switch
        {
            Move.ChangeTwo => open.Where(version => version.Promising.Length > 0 || version == Unedited)
                .MinBy(version => version.Edits.Length),

            // Code that is added beside a wrong edit would only make up for it.
            Move.Add or Move.ImproveByAdding => open.Where(version => version.BrokenSince(Unedited) == 0)
                .MinBy(version => !EachStepMendsAWholePart(version)),
            _ => open.FirstOrDefault(),
        };
    }

    private void Make(Move move, EditedVersion start)
    {
        made.Add((start, move));
        sample.Cover(start);
        IEnumerable<int> edits = editsThatAdd[move is Move.Add or Move.ImproveByAdding].Except(start.Edits);
        IEnumerable<int[]> found = move switch
        {
            Move.Improve => Alone(start.Promising = new EditContest(runner, start).Run(edits, firstTries: 4)),
            Move.ImproveByAdding => Alone(new EditContest(runner, start).Run(edits, firstTries: 2)),
            Move.ChangeTwo => Elimination.Run(runner, start, Pairs(start, edits)),
            Move.Add => MiddleFirst(Elimination.Run(runner, start, Alone(edits))),
            _ => Elimination.Run(runner, start, Alone(edits)),
        };
        foreach (int[] added in runner.FairlyFirst(found, added => added[^1], Finalists))
        {
            Consider(start.With(added));
        }

        static IEnumerable<int[]> Alone(IEnumerable<int> edits) => edits.Select(edit => new[] { edit });
    }

    private IEnumerable<int[]> Pairs(EditedVersion start, IEnumerable<int> edits)
    {
        Outcome[] failures = [.. start.Failing.Select(question => start.Outcomes[question])];
        IEnumerable<int> common = edits.Where(edit => KindOf(edit).IsCommonSlip())
            .Where(edit => Array.Exists(failures, failure => failure.Reaches(edit)));
        int[] pool = [.. start.Promising.Union(common.Take(CommonSlipsInPairs)).OrderBy(KindOf)];
        return from second in pool.Index()
               from first in pool.Take(second.Index)
               select new[] { first, second.Item };
    }

    /// <summary>Added code often works before any of several lines. The middle one is nearest to them all.</summary>
    private IEnumerable<int[]> MiddleFirst(List<int[]> found) =>
        from added in found
        group added by (KindOf(added[0]), string.Concat(runner.Edits[added[0]].Facts)) into alike
        let places = alike.DistinctBy(added => runner.Edits[added[0]].Place).ToArray()
        from added in alike.OrderBy(added => added != places[(places.Length - 1) / 2])
        select added;

    private void Consider(EditedVersion version)
    {
        EditedVersion start = version.Parent!;
        sample.Evaluate(version);
        if (runner.IsSpent || version.MendedSince(start).Count() <= version.BrokenSince(start))
        {
            return;
        }

        // Many edits have the same effect, and going on from one of them is enough.
        if (versions.Exists(twin => twin.Parent == start && twin.FailsAlike(version)))
        {
            made.UnionWith(Enum.GetValues<Move>().Select(move => (version, move)));
        }

        versions.Add(version);
    }

    private EditedVersion? FullyMended() => BestFirst(versions.Where(version => version.Failures == 0))
        .FirstOrDefault(version => IsConfirmed(version, mayFail: false));

    /// <summary>An edit proves its line if it mends a whole check or part, and breaks nothing.</summary>
    private EditedVersion? PartlyMended() => BestFirst(versions.Skip(1).Where(EachStepMendsAWholePart))
        .FirstOrDefault(version => IsConfirmed(version, mayFail: true));

    private IEnumerable<EditedVersion> BestFirst(IEnumerable<EditedVersion> found) => found
        .OrderBy(version => version.Failures + version.Unfinished)
        .ThenBy(version => version.Edits.Length)
        .ThenBy(version => version.Edits.Max(KindOf));

    private bool EachStepMendsAWholePart(EditedVersion version)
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

        // A refusal that breaks nothing refuses only what is outside the domain, so it needs no more proof.
        bool refuses = KindOf(version.Edits[^1]) == EditKind.MissingRefusal;
        return (mendsPart || refuses) && version.BrokenSince(parent) == 0 && EachStepMendsAWholePart(parent);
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
