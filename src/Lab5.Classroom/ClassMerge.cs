using Lab5.Classroom.Finals;
using Lab5.Classroom.Outputs;
using Lab5.Classroom.Results;
using Lab5.Classroom.Students;
using Lab5.Classroom.Worksheets;
using Lab5.Grading;
using Lab5.Grading.Language;
using Lab5.Grading.Running;

namespace Lab5.Classroom;

/// <summary>Joins the shards of a class into the folder that one run would have written.</summary>
public static class ClassMerge
{
    /// <exception cref="InputException">
    /// The shards are not all there, or do not belong together. Nothing is written then.
    /// </exception>
    public static Summary Run(IReadOnlyList<string> folders, string output, Worksheet? worksheet) =>
        RunWith(folders, output, new InstructorFiles(worksheet, null), due: null);

    /// <inheritdoc cref="Run"/>
    /// <param name="due">Null keeps the deadline that the shards had.</param>
    internal static Summary RunWith(IReadOnlyList<string> folders, string output, InstructorFiles given, Deadline? due)
    {
        ShardFolder[] shards = ShardFolders.Read(folders);
        if (shards.Length > 1 && shards.Any(shard => Path.GetRelativePath(shard.Path, output) == "."))
        {
            throw new InputException($"'{output}' is one of the shards. Give another --out folder.");
        }

        if (given.Adjustments is null && shards.FirstOrDefault(shard => shard.Manifest.Adjusted) is { } adjusted)
        {
            throw new InputException($"'{adjusted.Path}' was graded with --adjustments. Give that file to merge too.");
        }

        (string Folder, Entry Entry)[] entries =
        [
            .. shards.SelectMany(shard => shard.Manifest.Students, (shard, entry) => (shard.Path, Entry: entry))
                .OrderBy(one => one.Entry.Student, Student.Order),
        ];
        Student[] students = [.. entries.Select(one => one.Entry.Student)];
        Manifest first = shards[0].Manifest;
        if (Manifest.HashOf(students) != first.Class)
        {
            throw new InputException(
                "The students in these shards are not those of the class that was split. Grade the shards again.");
        }

        // Every result is read once before anything is written, since a large class does not fit in memory.
        int? maxInReports = Crew.Map(entries, one => SavedIn(one.Folder, one.Entry)?.Report.MaxScore).Max();
        Manifest whole = first with
        {
            Shard = Shard.Whole,
            Students = [.. entries.Select(one => one.Entry)],
            Due = due?.ToString() ?? first.Due,
            Adjusted = given.Adjustments is not null,
        };

        InstructorFiles withStubs = given with { Stubs = SourceExport.StubsIn(shards[0].Path) };
        using var merged = new ClassOutput(output, whole, students, withStubs, first.MaxScore ?? maxInReports ?? 0);
        Outcome[] outcomes = Crew.Map(entries, one => SavedIn(one.Folder, one.Entry) is { } saved
            ? merged.Reuse(one.Entry, saved, isHere: false)
            : merged.LeaveUnscored(one.Entry));
        var words = Words.In(whole.Terms.Language);
        return merged.Finish(outcomes, [words["classroom.merged", shards.Length, entries.Length]]);
    }

    /// <summary>Null for a student with no score.</summary>
    private static SavedResult? SavedIn(string folder, Entry entry)
    {
        if (entry.Inputs is null)
        {
            return null;
        }

        return new StudentFiles(folder, entry.Student.Key).Current(entry.Inputs) ?? throw new InputException(
            $"In '{folder}' the results of '{entry.Student}' are missing or were changed. Run that shard again.");
    }
}
