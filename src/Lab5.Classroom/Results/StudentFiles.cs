using System.Text;
using Lab5.Classroom.Students;
using Lab5.Classroom.Text;
using Lab5.Formats;
using Lab5.Formats.Pages;
using Lab5.Grading;
using Lab5.Grading.Files;
using Lab5.Grading.Reports;

namespace Lab5.Classroom.Results;

/// <summary>A student's results as they lie in a folder, found whole.</summary>
/// <param name="Steps">A hash of the steps to the final score that the page shows; empty when it shows none.</param>
internal sealed record SavedResult(Report Report, byte[] Json, byte[] Page, string Steps);

/// <summary>
/// One student's report and page, and a stamp that hashes both with what they were made from. Whatever a kill, a full
/// disk or an editor leaves, the files count only while the stamp fits them.
/// </summary>
internal sealed class StudentFiles(string folder, string key)
{
    private readonly string page = Path.Combine(folder, "reports", key + ".html");
    private readonly string report = Path.Combine(folder, "results", key + ".json");
    private readonly string stamp = Path.Combine(folder, "results", key + ".stamp");

    public bool Exist => All.Any(File.Exists);

    private IEnumerable<string> All =>
        new[] { stamp, page, report }.SelectMany(path => new[] { path, path + WholeFile.Unfinished });

    public static string PageOf(Student student) => $"reports/{student.Key}.html";

    /// <summary>The saved results, if they are whole and were made from these inputs.</summary>
    public SavedResult? Current(string inputs)
    {
        if (!File.Exists(stamp) || !File.Exists(report) || !File.Exists(page))
        {
            return null;
        }

        (byte[] json, byte[] html) = (Read(report), Read(page));
        string stamped = Encoding.UTF8.GetString(Read(stamp));
        string steps = stamped.Split('\n').ElementAtOrDefault(1) ?? "";
        return stamped == StampOf(inputs, json, html, steps)
            ? new SavedResult(JsonReport.Read(Encoding.UTF8.GetString(json), report), json, html, steps)
            : null;
    }

    public static bool Shows(SavedResult saved, FinalSteps? steps) => saved.Steps == HashOf(steps);

    public void Save(string inputs, Report graded, FinalSteps? steps) =>
        Write(inputs, Encoding.UTF8.GetBytes(JsonReport.Write(graded)), PageWith(graded, steps), HashOf(steps));

    /// <summary>Writes saved results again, with a new page if the steps to the final score have changed.</summary>
    public void Save(string inputs, SavedResult saved, FinalSteps? steps) =>
        Write(inputs, saved.Json, Shows(saved, steps) ? saved.Page : PageWith(saved.Report, steps), HashOf(steps));

    public byte[] ReadPage() => Read(page);

    /// <summary>For someone with a final score and no report of their own. It is written in every run.</summary>
    public void SavePageAlone(string html) => WholeFile.Write(page, html);

    public void Delete()
    {
        foreach (string path in All)
        {
            OwnFile.Delete(path);
        }
    }

    private static byte[] PageWith(Report report, FinalSteps? steps) =>
        Encoding.UTF8.GetBytes(StudentPage.Write(report, steps));

    private static string HashOf(FinalSteps? steps) => steps is null
        ? ""
        : Fingerprint.Of([steps.Final, steps.Reason, .. steps.Steps.Select(step => step.ToString())]);

    /// <summary>A page without steps has a stamp of one line.</summary>
    private static string StampOf(string inputs, byte[] json, byte[] html, string steps)
    {
        string files = Fingerprint.Of([Encoding.UTF8.GetBytes(inputs), json, html]);
        return steps.Length == 0 ? $"{files}\n" : $"{files}\n{steps}\n";
    }

    private byte[] Read(string path)
    {
        try
        {
            return File.ReadAllBytes(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"Cannot read the saved results of '{key}': {error.Message}", error);
        }
    }

    private void Write(string inputs, byte[] json, byte[] html, string steps)
    {
        WholeFile.Write(report, json);
        WholeFile.Write(page, html);
        WholeFile.Write(stamp, StampOf(inputs, json, html, steps));
    }
}
