using Lab5.Grading;
using Lab5.Grading.Rubrics;

namespace Lab5.Classroom.Results;

internal sealed record ShardFolder(string Path, Manifest Manifest);

/// <summary>Checks that folders are all the shards of one class, finished and graded alike.</summary>
internal static class ShardFolders
{
    private const int MostNamed = 10;

    /// <summary>Builds are not compared: one release gives other bytes on each system that builds it.</summary>
    private static readonly (string How, Func<Manifest, string> ValueIn)[] MustAgree =
    [
        ("graded with different exams", manifest => manifest.Terms.Exam),
        ("graded with different rubrics", manifest => manifest.Terms.Rubric),
        ("graded with different tables [late]", manifest => Written(manifest.Late)),
        ("graded with different deadlines", manifest => manifest.Due ?? "none"),
        ("graded in different languages", manifest => manifest.Terms.Language),
        ("graded with different hints", manifest => manifest.Terms.Hints ?? "mistake"),
        ("graded by different versions of lab5", manifest => manifest.Terms.Version),
        ("cut from different lists of students", manifest => manifest.Class[..Math.Min(8, manifest.Class.Length)]),
        ("cut into different numbers of shards", manifest => $"{manifest.Shard.Count}"),
    ];

    /// <summary>In the order of their numbers.</summary>
    /// <exception cref="InputException">They are not.</exception>
    public static ShardFolder[] Read(IReadOnlyList<string> folders)
    {
        ShardFolder[] shards =
        [
            .. folders.Select(folder => new ShardFolder(folder, ClassFolder.ManifestOf(folder)))
                .OrderBy(shard => shard.Manifest.Shard.Number),
        ];
        Array.ForEach(shards, shard => RefuseMismatch(shards[0], shard));
        RefuseDoubles(shards);
        RefuseGaps(shards);
        return shards;
    }

    private static string Written(LatePolicy? late) =>
        late is null ? "none" : FormattableString.Invariant($"{late.PercentPerDay}% up to {late.AtMostPercent}%");

    private static void RefuseMismatch(ShardFolder first, ShardFolder other)
    {
        foreach ((string how, Func<Manifest, string> valueIn) in MustAgree)
        {
            (string expected, string found) = (valueIn(first.Manifest), valueIn(other.Manifest));
            if (found != expected)
            {
                throw new InputException($"'{first.Path}' and '{other.Path}' were {how}: {expected} and {found}.");
            }
        }

        if (!other.Manifest.Finished)
        {
            throw new InputException($"Shard {other.Manifest.Shard} in '{other.Path}' is not finished. "
                + "Run it again: it goes on where it stopped.");
        }
    }

    private static void RefuseDoubles(ShardFolder[] shards)
    {
        var paths = shards.ToLookup(shard => shard.Manifest.Shard, shard => shard.Path);
        if (paths.FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw new InputException($"Shard {twice.Key} is given twice: '{twice.First()}' and '{twice.Last()}'.");
        }
    }

    private static void RefuseGaps(ShardFolder[] shards)
    {
        int count = shards[0].Manifest.Shard.Count;
        int absent = count - shards.Length;
        if (absent == 0)
        {
            return;
        }

        IEnumerable<Shard> missing = Enumerable.Range(1, count).Select(number => new Shard(number, count))
            .Except(shards.Select(shard => shard.Manifest.Shard));
        string named = string.Join(", ", missing.Take(MostNamed)) + (absent > MostNamed ? " and more" : "");
        throw new InputException($"{(absent == 1 ? "A shard is" : "Shards are")} missing: {named}.");
    }
}
