using Lab5.Classroom.Students;
using Lab5.Grading.Submissions;

namespace Lab5.Classroom.Downloads;

/// <summary>A class with a folder, an archive or a file for each student, under whatever name.</summary>
internal static class GatheredByHand
{
    /// <summary>What a student sends by mistake, in place of the source.</summary>
    private static readonly string[] Documents = [".pdf", ".doc", ".docx", ".odt", ".rtf", ".png", ".jpg", ".exe"];

    /// <summary>Tells the students' items from the instructor's own files beside them.</summary>
    public static Func<DownloadItem, bool> StudentsAmong(IReadOnlyList<DownloadItem> items, CodeLanguages accepted)
    {
        DownloadItem[] folders = [.. items.Where(item => item.IsFolder)];
        bool areClones = folders.Length > 0 && folders.All(folder => folder.IsRepository);
        if (areClones || items.Any(IsGradescopeList))
        {
            // A script or a model answer beside cloned repositories, or in Gradescope's export, is the instructor's.
            return item => item.IsFolder || SentFile.IsArchive(item.Name);
        }

        // Where Python does not count, a script beside the students' folders is the instructor's.
        bool scriptsAreWork = accepted.HasFlag(CodeLanguages.Python) || !items.Any(item => item.IsWork);
        bool studentsSentFiles = items.Any(item => IsWork(item) && !item.IsFolder);
        return item => IsWork(item) || (studentsSentFiles && (IsDocument(item) || PythonFiles.Has(item.Name)));

        bool IsWork(DownloadItem item) => item.IsWork || (scriptsAreWork && PythonFiles.Has(item.Name));
    }

    public static bool IsGradescopeList(DownloadItem item) => item.Name == "submission_metadata.yml";

    /// <summary>Each is named without its ending, unless two would then have one name.</summary>
    public static IEnumerable<SentWork> WorkOf(IEnumerable<DownloadItem> items, CodeLanguages accepted) =>
        from item in items
        group item by item.IsFolder ? item.Name : SentFile.WithoutEnding(item.Name) into sameName
        from item in sameName
        let name = sameName.Count() == 1 ? sameName.Key : item.Name
        select new SentWork(new Student("", name), () => Read(name, item, accepted));

    private static bool IsDocument(DownloadItem item) =>
        Documents.Contains(Path.GetExtension(item.Name), StringComparer.OrdinalIgnoreCase)
        && !item.Name.StartsWith("README", StringComparison.OrdinalIgnoreCase);

    private static Submission Read(string name, DownloadItem item, CodeLanguages accepted) => item.File is { } file
        ? SubmissionReader.Read(name, file, accepted)
        : SubmissionReader.Read(name, item.Files(), accepted);
}
