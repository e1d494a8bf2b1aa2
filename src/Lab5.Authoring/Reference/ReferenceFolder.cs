using Lab5.Grading;
using Lab5.Grading.Submissions;
using Lab5.Grading.Tasks;

namespace Lab5.Authoring;

/// <summary>
/// The secret folder with the model answer, its known mistakes and its right variants. The built-in tasks share one,
/// and an instructor's task has its own.
/// </summary>
public sealed class ReferenceFolder
{
    /// <summary>Its name in a checkout, and in the folder of an instructor's task.</summary>
    internal const string Name = "reference";

    private static readonly EnumerationOptions AnyDepthAndCase =
        new() { RecurseSubdirectories = true, MatchCasing = MatchCasing.CaseInsensitive };

    /// <param name="idPrefix">Stands before the path of a mistake's file to give its id.</param>
    private ReferenceFolder(string root, Submission solution, Syllabus syllabus, string idPrefix)
    {
        (Root, Solution, Syllabus) = (root, solution, syllabus);
        Python = PythonReference.In(root, syllabus, MistakeFilesIn);
        Mistake[] known =
        [
            .. MistakeFilesIn(Path.Combine(root, "mistakes"))
                .Select(file => MistakeFile.Read(file.Path, file.Id, solution, syllabus)),
        ];
        Mistakes = [.. (Python?.AddedTo(known) ?? known).OrderBy(mistake => mistake.Id, StringComparer.Ordinal)];

        IEnumerable<(string Path, string Id)> MistakeFilesIn(string folder) =>
            from file in Directory.Exists(folder) ? Directory.GetFiles(folder, "*.toml", AnyDepthAndCase) : []
            let id = idPrefix + Path.ChangeExtension(Path.GetRelativePath(folder, file), null).Replace('\\', '/')
            select (file, id);
    }

    public string Root { get; }

    public Submission Solution { get; }

    public IReadOnlyList<Mistake> Mistakes { get; }

    /// <summary>Each is a folder.</summary>
    public IEnumerable<Submission> Variants
    {
        get
        {
            string folder = Path.Combine(Root, "variants");
            string[] variants = Directory.Exists(folder) ? Directory.GetDirectories(folder) : [];
            return variants.Order(StringComparer.Ordinal).Select(SubmissionReader.Read);
        }
    }

    /// <summary>The students' folder, which lies beside the reference in a checkout.</summary>
    public string Assignments => Path.GetFullPath(Path.Combine(Root, "..", "assignments"));

    public string Snapshots => Path.Combine(Assignments, "Checks", "Snapshots");

    /// <summary>All the tasks that it may have code for, whether a rubric counts them or not.</summary>
    internal Syllabus Syllabus { get; }

    /// <summary>Null if the reference has no folder <c>python</c>.</summary>
    internal PythonReference? Python { get; }

    /// <summary>The instructor's task that this is the reference of. Null for the built-in tasks' reference.</summary>
    internal LabTask? OwnTask { get; private init; }

    /// <param name="path">Null for the checkout that holds the current folder or this tool.</param>
    /// <exception cref="InputException">There is no such folder, or a file in it is wrong.</exception>
    public static ReferenceFolder Open(string? path, Syllabus syllabus)
    {
        path ??= Find(Environment.CurrentDirectory) ?? Find(Installation.Folder) ?? throw new InputException(
            "The tool does not hold the reference of the built-in tasks. "
            + "Run this in a checkout of the lab, or give its folder with --reference.");
        string solution = Path.Combine(path, "solution");
        return Directory.Exists(solution)
            ? new ReferenceFolder(path, SubmissionReader.Read(solution), syllabus, idPrefix: "")
            : throw new InputException($"'{path}' is no reference folder: it has no folder 'solution'.");
    }

    /// <summary>The folder <c>reference</c> of an instructor's task. The files at its top are the solution.</summary>
    /// <exception cref="InputException">There is no such folder, or a file in it is wrong.</exception>
    internal static ReferenceFolder Of(LabTask task)
    {
        string root = task.Package?.Folder is { } folder
            ? Path.Combine(folder, Name)
            : throw new InputException($"The task '{task.Id}' is compiled, and has no reference. Use its own folder.");
        string[] files = Directory.Exists(root) ? [.. TaskSource.FilesIn(root)] : [];
        if (!files.Select(Path.GetFileName).Contains(task.FileName))
        {
            throw new InputException($"'{Path.Combine(root, task.FileName)}' is missing: it holds the model answer.");
        }

        SentFile[] sent = [.. files.Select(FolderFiles.Named)];
        return new ReferenceFolder(root, SubmissionReader.Read(root, sent), new Syllabus([task], []), $"{task.Id}/")
        {
            OwnTask = task,
        };
    }

    /// <summary>Each reference that these tasks need, with its tasks. The built-in tasks' comes first.</summary>
    /// <param name="path">The built-in tasks' reference, as for <see cref="Open"/>.</param>
    internal static List<(ReferenceFolder Reference, LabTask[] Tasks)> For(
        IEnumerable<LabTask> tasks, string? path, Syllabus syllabus)
    {
        LabTask[] builtIn = [.. tasks.Where(task => task.Package is null)];
        List<(ReferenceFolder, LabTask[])> found = builtIn.Length == 0 ? [] : [(Open(path, syllabus), builtIn)];
        found.AddRange(tasks.Except(builtIn).Select(task => (Of(task), new[] { task })));
        return found;
    }

    private static string? Find(string? folder)
    {
        if (folder is null)
        {
            return null;
        }

        string here = Path.Combine(folder, Name);
        return Directory.Exists(Path.Combine(here, "solution")) ? here : Find(Path.GetDirectoryName(folder));
    }
}
