using System.Text.RegularExpressions;
using Lab5.Grading.Submissions;
using Lab5.Grading.Tasks;

namespace Lab5.Authoring;

/// <summary>Which files of a reference use which. It goes by the names of types, and errs towards a use.</summary>
internal static partial class FileUses
{
    /// <summary>The first files, each file that names one of their types, and so on.</summary>
    public static List<SourceFile> Reaching(IEnumerable<SourceFile> first, IReadOnlyList<SourceFile> all) =>
        Grow(first, all, (found, other) => Uses(other, found));

    /// <summary>Leaves out the unused files of other tasks, which would only take time to compile.</summary>
    public static Submission NeededBy(IEnumerable<LabTask> tasks, Submission work, Syllabus syllabus)
    {
        HashSet<string> ofOtherTasks = [.. syllabus.Tasks.Select(FileOf).Except(tasks.Select(FileOf))];
        IEnumerable<SourceFile> certain =
            from file in work.Files
            where !ofOtherTasks.Contains(Path.GetFileName(file.Path)) || UsableWithoutName().IsMatch(file.Text)
            select file;
        return work with { Files = [.. work.Files.Intersect(Grow(certain, work.Files, Uses))] };
    }

    private static string FileOf(LabTask task) => task.FileName;

    private static List<SourceFile> Grow(
        IEnumerable<SourceFile> first, IReadOnlyList<SourceFile> all, Func<SourceFile, SourceFile, bool> leadsTo)
    {
        List<SourceFile> found = [.. first];
        for (int i = 0; i < found.Count; i++)
        {
            found.AddRange([.. all.Except(found).Where(other => leadsTo(found[i], other))]);
        }

        return found;
    }

    private static bool Uses(SourceFile user, SourceFile used) => Declaration().Matches(used.Text)
        .Any(type => user.Text.Contains(type.Groups[1].Value, StringComparison.Ordinal));

    [GeneratedRegex(@"\b(?:class|struct|record|interface|enum)\s+(\p{Lu}\w*)")]
    private static partial Regex Declaration();

    /// <summary>An extension, a global using, a delegate, or a type with no capital letter.</summary>
    [GeneratedRegex(@"\b(?:this\s+\w|extension|global|delegate|(?:class|struct|record|interface|enum)\s+[^\s\p{Lu}])")]
    private static partial Regex UsableWithoutName();
}
