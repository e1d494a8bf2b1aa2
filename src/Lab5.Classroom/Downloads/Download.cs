using Lab5.Classroom.Students;
using Lab5.Grading;
using Lab5.Grading.Submissions;

namespace Lab5.Classroom.Downloads;

/// <param name="Read">Throws <see cref="InputException"/> when the work is unreadable.</param>
internal sealed record SentWork(Student Student, Func<Submission> Read);

/// <summary>A whole class as the instructor has it: a folder or an archive, from a site or gathered by hand.</summary>
internal sealed class Download : IDisposable
{
    private readonly List<Archive> archives = [];

    private Download()
    {
    }

    /// <summary>In the order of <see cref="Student.Order"/>.</summary>
    public IReadOnlyList<SentWork> Work { get; private set; } = [];

    /// <summary>The files that were taken for nobody's work.</summary>
    public IReadOnlyList<string> PassedOver { get; private set; } = [];

    /// <summary>Those of whose attempts only the last is graded.</summary>
    public IReadOnlyList<Student> WithEarlierAttempts { get; private set; } = [];

    /// <param name="output">The folder for the results, which is no submission.</param>
    /// <exception cref="InputException">The path is no class, or an archive that cannot be read.</exception>
    public static Download Open(string path, string output, CodeLanguages accepted = CodeLanguages.CSharp)
    {
        var download = new Download();
        try
        {
            download.FindStudents(path, download.Unwrapped(download.TopOf(path, output)), accepted);
            return download;
        }
        catch
        {
            download.Dispose();
            throw;
        }
    }

    public void Dispose() => archives.ForEach(archive => archive.Dispose());

    private static InputException OneSubmission(string path) =>
        new($"'{path}' is one submission, not a class. Grade it with lab5 grade.");

    private static bool IsProject(DownloadItem item) =>
        item.Name == PythonFiles.KitsTests
        || (!item.IsFolder && Path.GetExtension(item.Name).ToUpperInvariant() is ".CSPROJ" or ".SLN" or ".SLNX");

    /// <summary>Whether these are several people's work and not the parts of one person's.</summary>
    private static bool LooksLikeClass(IReadOnlyList<DownloadItem> items)
    {
        if (SiteWork.Among(items).Count > 0 || items.Any(GatheredByHand.IsGradescopeList))
        {
            return true;
        }

        int sources = items.Count(item => SentFile.IsSource(item.Name));
        int containers = items.Count(item => item.IsWork && !SentFile.IsJunk(item.Name)) - sources;
        bool isProject = items.Any(item => IsProject(item) || item.Name is "Solution" or "Checks");
        return containers >= Math.Max(2, sources) && !isProject;
    }

    private IReadOnlyList<DownloadItem> TopOf(string path, string output)
    {
        if (Directory.Exists(path))
        {
            string results = Path.TrimEndingDirectorySeparator(Path.GetFullPath(output));
            return DownloadItem.In(new DirectoryInfo(path), results);
        }

        bool isSourceFile = (SentFile.IsSource(path) || PythonFiles.Has(path)) && File.Exists(path);
        return isSourceFile ? throw OneSubmission(path) : Inside(FolderFiles.Named(path));
    }

    private IReadOnlyList<DownloadItem> Inside(SentFile file)
    {
        archives.Add(Archive.Open(file, Allowance.ForClass()));
        return DownloadItem.In(archives[^1]);
    }

    /// <summary>Goes down through folders and archives that only wrap the class. A class of one stays.</summary>
    private IReadOnlyList<DownloadItem> Unwrapped(IReadOnlyList<DownloadItem> top)
    {
        IReadOnlyList<DownloadItem> items = top;
        for (int depth = 0; depth < Allowance.MostNesting; depth++)
        {
            DownloadItem[] work = [.. items.Where(item => item.IsWork)];
            if (work.Length != 1 || SiteWork.Among(items).Count > 0)
            {
                break;
            }

            items = ContentsOrNothing(work[0]);
            if (LooksLikeClass(items))
            {
                return items;
            }
        }

        return top;
    }

    private IReadOnlyList<DownloadItem> ContentsOrNothing(DownloadItem item)
    {
        try
        {
            return item.File is { Size: > 0 } file && SentFile.IsArchive(file.Name) ? Inside(file) : item.Items();
        }
        catch (InputException)
        {
            // It will be a row that says why.
            return [];
        }
    }

    private void FindStudents(string path, IReadOnlyList<DownloadItem> items, CodeLanguages accepted)
    {
        IReadOnlyList<SiteWork> fromSite = SiteWork.Among(items);
        if (fromSite.Count == 0 && items.Any(IsProject))
        {
            throw OneSubmission(path);
        }

        // In a site's download whatever a student sent has the site's name, so other documents are the instructor's.
        Func<DownloadItem, bool> isStudents =
            fromSite.Count > 0 ? item => item.IsWork : GatheredByHand.StudentsAmong(items, accepted);
        var others = items.Except(fromSite.SelectMany(work => work.AllItems)).ToLookup(isStudents);
        SentWork[] sent =
        [
            .. fromSite.Select(work => new SentWork(work.Student, () => work.Read(accepted))),
            .. GatheredByHand.WorkOf(others[true], accepted),
        ];
        if (sent.Length == 0)
        {
            throw new InputException(
                $"'{path}' holds no submissions. A class has a folder, an archive or a source file for each student.");
        }

        Student[] students = StudentKeys.Give([.. sent.Select(work => work.Student)]);
        IEnumerable<SentWork> keyed = sent.Zip(students, (work, student) => work with { Student = student });
        Work = [.. keyed.OrderBy(work => work.Student, Student.Order)];
        PassedOver = [.. others[false].Select(item => item.Name)];
        WithEarlierAttempts = [.. fromSite.Where(work => work.EarlierAttempts.Count > 0).Select(work => work.Student)];
    }
}
