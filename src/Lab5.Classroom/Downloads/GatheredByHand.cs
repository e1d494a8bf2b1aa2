using Lab5.Classroom.Students;
using Lab5.Grading.Submissions;

namespace Lab5.Classroom.Downloads;

/// <summary>A class with a folder, an archive or a file for each student, under whatever name.</summary>
internal static class GatheredByHand
{
    /// <summary>What a student sends by mistake, in place of the source.</summary>
    private static readonly string[] Documents = [".pdf", ".doc", ".docx", ".odt", ".rtf", ".png", ".jpg", ".exe"];

    /// <summary>Tells the students' items from the instructor's own files beside them.</summary>
    public static Func<DownloadItem, bool> StudentsAmong(IReadOnlyList<DownloadItem> items)
    {
        DownloadItem[] folders = [.. items.Where(item => item.IsFolder)];
        bool areClones = folders.Length > 0 && folders.All(folder => folder.IsRepository);
        if (areClones || items.Any(IsGradescopeList))
        {
            // A script or a model answer beside cloned repositories, or in Gradescope's export, is the instructor's.
            return item => item.IsFolder || SentFile.IsArchive(item.Name);
        }

        bool studentsSentFiles = items.Any(item => item.IsWork && !item.IsFolder);
        return item => item.IsWork || (studentsSentFiles && IsDocument(item));
    }

    public static bool IsGradescopeList(DownloadItem item) => item.Name == "submission_metadata.yml";

    /// <summary>Each is named without its ending, unless two would then have one name.</summary>
    public static IEnumerable<SentWork> WorkOf(IEnumerable<DownloadItem> items) =>
        from item in items
        group item by item.IsFolder ? item.Name : SentFile.WithoutEnding(item.Name) into sameName
        from item in sameName
        let name = sameName.Count() == 1 ? sameName.Key : item.Name
        select new SentWork(new Student("", name), () => Read(name, item));

    private static bool IsDocument(DownloadItem item) =>
        Documents.Contains(Path.GetExtension(item.Name), StringComparer.OrdinalIgnoreCase)
        && !item.Name.StartsWith("README", StringComparison.OrdinalIgnoreCase);

    private static Submission Read(string name, DownloadItem item) =>
        item.File is { } file ? SubmissionReader.Read(name, file) : SubmissionReader.Read(name, item.Files());
}
