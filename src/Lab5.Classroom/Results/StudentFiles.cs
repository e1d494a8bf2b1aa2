using System.Text;
using Lab5.Formats;
using Lab5.Grading;
using Lab5.Grading.Files;
using Lab5.Grading.Reports;

namespace Lab5.Classroom.Results;

/// <summary>
/// One student's report and page, and a stamp that hashes both with what they were made from. Whatever a kill,
/// a power cut or an editor leaves, the files count only while the stamp fits them.
/// </summary>
internal sealed class StudentFiles(string folder, string key)
{
    private readonly string page = Path.Combine(folder, "reports", key + ".html");
    private readonly string report = Path.Combine(folder, "results", key + ".json");
    private readonly string stamp = Path.Combine(folder, "results", key + ".stamp");

    public bool Exist => All.Any(File.Exists);

    private IEnumerable<string> All => new[] { stamp, page, report }.SelectMany(path => new[] { path, path + WholeFile.Unfinished });

    public static string PageOf(Student student) => $"reports/{student.Key}.html";

    /// <summary>The saved report, if it and its page are whole and were made from these inputs.</summary>
    public Report? Current(string inputs) => Stamped(inputs) is var (json, _) ? JsonReport.Read(Encoding.UTF8.GetString(json), report) : null;

    public void Save(string inputs, Report graded) =>
        Write(inputs, Encoding.UTF8.GetBytes(JsonReport.Write(graded)), Encoding.UTF8.GetBytes(StudentPage.Write(graded)));

    /// <summary>Copies another folder's files, unless they no longer fit their stamp.</summary>
    public bool CopyFrom(StudentFiles source, string inputs)
    {
        if (source.Stamped(inputs) is not var (json, html))
        {
            return false;
        }

        Write(inputs, json, html);
        return true;
    }

    public void Delete()
    {
        foreach (string path in All)
        {
            ClassFolder.Delete(path);
        }
    }

    private static string StampOf(string inputs, byte[] json, byte[] html) => Fingerprint.Of([Encoding.UTF8.GetBytes(inputs), json, html]) + "\n";

    private (byte[] Json, byte[] Html)? Stamped(string inputs)
    {
        if (!File.Exists(stamp) || !File.Exists(report) || !File.Exists(page))
        {
            return null;
        }

        try
        {
            (byte[] json, byte[] html) = (File.ReadAllBytes(report), File.ReadAllBytes(page));
            return File.ReadAllText(stamp) == StampOf(inputs, json, html) ? (json, html) : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"Cannot read the saved results of '{key}': {error.Message}", error);
        }
    }

    private void Write(string inputs, byte[] json, byte[] html)
    {
        WholeFile.Write(report, json);
        WholeFile.Write(page, html);
        WholeFile.Write(stamp, StampOf(inputs, json, html));
    }
}
