using Lab5.Grading;
using Lab5.Grading.Submissions;
using Lab5.Grading.Tasks;

namespace Lab5.Authoring;

/// <summary>The instructor's folder with the model answer, its known mistakes and its right variants.</summary>
public sealed class ReferenceFolder
{
    private ReferenceFolder(string root, Syllabus syllabus)
    {
        Root = root;
        Solution = SubmissionReader.Read(Path.Combine(root, "solution"));
        string mistakes = Path.Combine(root, "mistakes");
        var anyCase = new EnumerationOptions { RecurseSubdirectories = true, MatchCasing = MatchCasing.CaseInsensitive };
        Mistakes = !Directory.Exists(mistakes) ? [] :
        [
            .. Directory.EnumerateFiles(mistakes, "*.toml", anyCase)
                .Select(file => MistakeFile.Read(file, Path.ChangeExtension(Path.GetRelativePath(mistakes, file), null).Replace('\\', '/'), Solution, syllabus))
                .OrderBy(mistake => mistake.Id, StringComparer.Ordinal),
        ];
    }

    public string Root { get; }

    public Submission Solution { get; }

    public IReadOnlyList<Mistake> Mistakes { get; }

    /// <summary>Each is a folder.</summary>
    public IEnumerable<Submission> Variants =>
        Path.Combine(Root, "variants") is var folder && Directory.Exists(folder) ? Directory.GetDirectories(folder).Order(StringComparer.Ordinal).Select(SubmissionReader.Read) : [];

    /// <summary>The students' folder, which lies beside the reference in a checkout.</summary>
    public string Assignments => Path.GetFullPath(Path.Combine(Root, "..", "assignments"));

    public string Snapshots => Path.Combine(Assignments, "Checks", "Snapshots");

    /// <param name="path">Null for the checkout that holds the current folder or this tool.</param>
    /// <exception cref="InputException">There is no such folder, or a file in it is wrong.</exception>
    public static ReferenceFolder Open(string? path, Syllabus syllabus)
    {
        path ??= Find(Environment.CurrentDirectory) ?? Find(Installation.Folder)
            ?? throw new InputException("The tool does not hold the reference. Run this in a checkout of the lab, or give its folder with --reference.");
        return Directory.Exists(Path.Combine(path, "solution"))
            ? new ReferenceFolder(path, syllabus)
            : throw new InputException($"'{path}' is no reference folder: it has no folder 'solution'.");
    }

    private static string? Find(string? folder) =>
        folder is null ? null : Directory.Exists(Path.Combine(folder, "reference", "solution")) ? Path.Combine(folder, "reference") : Find(Path.GetDirectoryName(folder));
}
