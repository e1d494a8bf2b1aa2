using Lab5.Grading;
using Lab5.Grading.Submissions;

namespace Lab5.Classroom.Downloads;

/// <summary>A student and a way to read their work, which throws <see cref="InputException"/> when it is unreadable.</summary>
internal sealed record SentWork(Student Student, Func<Submission> Read);

/// <summary>A whole class as the instructor has it: a folder or an archive, from Moodle, from Canvas or gathered by hand.</summary>
internal sealed class Download : IDisposable
{
    private static readonly string[] InstructorsOwn = [".csv", ".tsv", ".xlsx", ".xls", ".ods", ".md", ".toml", ".json", ".log", ".db", ".ini"];

    private readonly List<Archive> archives = [];

    private Download()
    {
    }

    /// <summary>In the order of <see cref="Student.Order"/>.</summary>
    public IReadOnlyList<SentWork> Work { get; private set; } = [];

    /// <summary>The files that were taken for nobody's work.</summary>
    public IReadOnlyList<string> PassedOver { get; private set; } = [];

    /// <param name="output">The folder for the results, which is no submission.</param>
    /// <exception cref="InputException">The path is no class, or an archive that cannot be read.</exception>
    public static Download Open(string path, string output)
    {
        var download = new Download();
        try
        {
            download.Sort(path, download.Unwrapped(Directory.Exists(path)
                ? DownloadItem.In(new DirectoryInfo(path), Path.TrimEndingDirectorySeparator(Path.GetFullPath(output)))
                : SentFile.IsSource(path) && File.Exists(path) ? throw OneSubmission(path) : download.Inside(FolderFiles.Named(path))));
            return download;
        }
        catch
        {
            download.Dispose();
            throw;
        }
    }

    public void Dispose() => archives.ForEach(archive => archive.Dispose());

    private static InputException OneSubmission(string path) => new($"'{path}' is one submission, not a class. Grade it with lab5 grade.");

    private static bool IsProject(DownloadItem item) => !item.IsFolder && Path.GetExtension(item.Name).ToUpperInvariant() is ".CSPROJ" or ".SLN" or ".SLNX";

    private static bool IsInstructors(DownloadItem item) =>
        !item.IsWork && (InstructorsOwn.Contains(Path.GetExtension(item.Name), StringComparer.OrdinalIgnoreCase)
            || item.Name.StartsWith("README", StringComparison.OrdinalIgnoreCase));

    /// <summary>Whether these are several people's work and not the parts of one person's.</summary>
    private static bool LooksLikeClass(IReadOnlyList<DownloadItem> items) =>
        SiteName.Among(items).Count > 0
        || (items.Count(item => item.IsWork && !SentFile.IsSource(item.Name) && !SentFile.IsJunk(item.Name)) >= Math.Max(2, items.Count(item => SentFile.IsSource(item.Name)))
            && !items.Any(item => IsProject(item) || item.Name is "Solution" or "Checks"));

    /// <summary>All of one student's items as one submission, without the site's part of their names.</summary>
    private static SentWork FromSite(IReadOnlyList<KeyValuePair<DownloadItem, SiteName>> items)
    {
        SiteName first = items[0].Value;
        return new(
            new Student("", first.Name, first.Site, first.Id, items.Any(item => item.Value.Late)),
            () => SubmissionReader.Read(first.Name, items.SelectMany(item =>
                item.Key.File is { } file && item.Value.File.Length > 0 ? [file with { Path = item.Value.File }] : item.Key.Files())));
    }

    private static SentWork ByHand(DownloadItem item, string name) =>
        new(new Student("", name), () => item.File is { } file ? SubmissionReader.Read(name, file) : SubmissionReader.Read(name, item.Files()));

    private IReadOnlyList<DownloadItem> Inside(SentFile file)
    {
        archives.Add(Archive.Open(file, Allowance.ForClass()));
        return DownloadItem.In(archives[^1]);
    }

    /// <summary>Goes down through folders and archives that hold nothing but the class. A class of one stays as it is.</summary>
    private IReadOnlyList<DownloadItem> Unwrapped(IReadOnlyList<DownloadItem> top)
    {
        IReadOnlyList<DownloadItem> items = top;
        for (int depth = 0; depth < Allowance.MostNesting && SiteName.Among(items).Count == 0 && items.Where(item => item.IsWork).ToArray() is [DownloadItem only]; depth++)
        {
            try
            {
                items = only.File is { Size: > 0 } file && SentFile.IsArchive(file.Name) ? Inside(file) : only.Items();
            }
            catch (InputException)
            {
                // It will be a row that says why.
                break;
            }

            if (LooksLikeClass(items))
            {
                return items;
            }
        }

        return top;
    }

    private void Sort(string path, IReadOnlyList<DownloadItem> items)
    {
        Dictionary<DownloadItem, SiteName> named = SiteName.Among(items);
        if (named.Count == 0 && items.Any(IsProject))
        {
            throw OneSubmission(path);
        }

        // In a site's download, whatever a student sent has the site's name, so any other plain file is the instructor's.
        ILookup<bool, DownloadItem> others = items.Where(item => !named.ContainsKey(item)).ToLookup(item => named.Count > 0 ? item.IsWork : !IsInstructors(item));
        PassedOver = [.. others[false].Select(item => item.Name)];
        Work = StudentKeys.Give(
        [
            .. named.GroupBy(item => (item.Value.Id, item.Value.Name)).Select(student => FromSite([.. student])),
            .. from item in others[true]
               group item by item.IsFolder ? item.Name : SentFile.WithoutEnding(item.Name) into namesakes
               from item in namesakes
               select ByHand(item, namesakes.Count() == 1 ? namesakes.Key : item.Name),
        ]);
        if (Work.Count == 0)
        {
            throw new InputException($"'{path}' holds no submissions. A class has a folder, an archive or a .cs file for each student.");
        }
    }
}
