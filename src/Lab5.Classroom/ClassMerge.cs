using Lab5.Classroom.Results;
using Lab5.Classroom.Worksheets;
using Lab5.Grading;
using Lab5.Grading.Language;
using Lab5.Grading.Running;

namespace Lab5.Classroom;

/// <summary>Joins the shards of a class into the folder that one run would have written.</summary>
public static class ClassMerge
{
    /// <exception cref="InputException">The shards are not all there, or do not belong together. Nothing is written then.</exception>
    public static Summary Run(IReadOnlyList<string> folders, string output, Worksheet? worksheet)
    {
        worksheet?.RefuseToReplace(output);
        (string Folder, Manifest Manifest)[] shards = [.. folders.Select(folder => (folder, ClassFolder.ManifestOf(folder))).OrderBy(shard => shard.Item2.Shard.Number)];
        RefuseMismatches(shards);
        RefuseGaps(shards);
        if (shards.Length > 1 && shards.Any(shard => Path.GetRelativePath(shard.Folder, output) == "."))
        {
            throw new InputException($"'{output}' is one of the shards. Give another --out folder.");
        }

        (string Folder, Outcome Outcome)[] saved = Crew.Map(
            [.. shards.SelectMany(shard => shard.Manifest.Students.Select(entry => (shard.Folder, Entry: entry))).OrderBy(student => student.Entry.Student, Student.Order)],
            student => (student.Folder, OutcomeOf(student.Folder, student.Entry)));
        Manifest whole = shards[0].Manifest with { Shard = Shard.Whole, Students = [.. saved.Select(student => student.Outcome.Entry)] };
        if (Manifest.HashOf(whole.Students.Select(entry => entry.Student)) != whole.Class)
        {
            throw new InputException("The students in these shards are not those of the class that was split. Grade the shards again.");
        }

        using var merged = ClassFolder.Begin(output, whole);
        foreach ((string folder, Outcome outcome) in saved)
        {
            if (outcome.Entry.Inputs is not { } inputs)
            {
                merged.Forget(outcome.Student);
            }
            else if (!merged.ToChange(outcome.Student).CopyFrom(new StudentFiles(folder, outcome.Student.Key), inputs))
            {
                throw Damaged(folder, outcome.Student);
            }
        }

        return Summary.Finish(
            merged, whole, [.. saved.Select(student => student.Outcome)], worksheet, [Words.In(whole.Terms.Language)["classroom.merged", shards.Length, saved.Length]]);
    }

    private static Outcome OutcomeOf(string folder, Entry entry) => entry.Inputs is { } inputs
        ? Outcome.Scored(entry, new StudentFiles(folder, entry.Student.Key).Current(inputs) ?? throw Damaged(folder, entry.Student), reused: true)
        : new Outcome(entry);

    private static InputException Damaged(string folder, Student student) =>
        new($"In '{folder}' the results of '{student}' are missing or were changed. Run that shard again.");

    /// <summary>Builds are not compared: one release gives other bytes on each system that builds it.</summary>
    private static void RefuseMismatches((string Folder, Manifest Manifest)[] shards)
    {
        (string How, Func<Manifest, string> Of)[] mustAgree =
        [
            ("graded with different exams", manifest => manifest.Terms.Exam),
            ("graded with different rubrics", manifest => manifest.Terms.Rubric),
            ("graded in different languages", manifest => manifest.Terms.Language),
            ("graded by different versions of lab5", manifest => manifest.Terms.Version),
            ("cut from different lists of students", manifest => manifest.Class[..Math.Min(8, manifest.Class.Length)]),
            ("cut into different numbers of shards", manifest => $"{manifest.Shard.Count}"),
        ];
        (string firstFolder, Manifest first) = shards[0];
        foreach ((string folder, Manifest manifest) in shards)
        {
            if (Array.Find(mustAgree, term => term.Of(manifest) != term.Of(first)) is ({ } how, var of))
            {
                throw new InputException($"'{firstFolder}' and '{folder}' were {how}: {of(first)} and {of(manifest)}.");
            }

            if (!manifest.Finished)
            {
                throw new InputException($"Shard {manifest.Shard} in '{folder}' is not finished. Run it again: it goes on where it stopped.");
            }
        }
    }

    private static void RefuseGaps((string Folder, Manifest Manifest)[] shards)
    {
        const int Named = 10;
        if (shards.GroupBy(shard => shard.Manifest.Shard, shard => shard.Folder).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw new InputException($"Shard {twice.Key} is given twice: '{twice.First()}' and '{twice.Last()}'.");
        }

        int count = shards[0].Manifest.Shard.Count, absent = count - shards.Length;
        if (absent > 0)
        {
            IEnumerable<Shard> missing = Enumerable.Range(1, count).Select(number => new Shard(number, count)).Except(shards.Select(shard => shard.Manifest.Shard));
            throw new InputException($"{(absent == 1 ? "A shard is" : "Shards are")} missing: {string.Join(", ", missing.Take(Named))}{(absent > Named ? " and more" : "")}.");
        }
    }
}
